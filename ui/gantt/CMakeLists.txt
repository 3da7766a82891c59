target_sources(opday_ui PRIVATE
    CostSummary.cpp
    DayPicture.cpp
    GanttChart.cpp
    GanttLayout.cpp
    GanttLegend.cpp
    GanttMarks.cpp
    GanttPainter.cpp
    GanttView.cpp
    TimeAxis.cpp
    ZoomBar.cpp
)
