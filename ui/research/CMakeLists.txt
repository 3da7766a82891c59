target_sources(opday_ui PRIVATE
    InstanceDialog.cpp
    PaperActions.cpp
    PaperTableModel.cpp
    ResearchCharts.cpp
    ResearchScreen.cpp
    ResultPages.cpp
)
