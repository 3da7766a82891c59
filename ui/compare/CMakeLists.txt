target_sources(opday_ui PRIVATE
    CompareCharts.cpp
    CompareScreen.cpp
    VerdictLine.cpp
)
