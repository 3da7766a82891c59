target_sources(opday_ui PRIVATE
    ColumnMemory.cpp
    FitCharts.cpp
    ImportActions.cpp
    ListDialog.cpp
    LogDialog.cpp
    TableDialog.cpp
    TablePreview.cpp
)
