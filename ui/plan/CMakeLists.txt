target_sources(opday_ui PRIVATE
    ArrivalCurve.cpp
    CostEditor.cpp
    PlanScreen.cpp
    PlanTables.cpp
    SettingsPages.cpp
    StudyTable.cpp
)
