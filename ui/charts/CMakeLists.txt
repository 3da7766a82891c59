# The only folder that includes Qt Charts, which is deprecated from Qt 6.10.
target_sources(opday_ui PRIVATE
    ChartFrame.cpp
    ChartPainter.cpp
    ChartPlot.cpp
    ChartScale.cpp
    ChartSpec.cpp
    ChartView.cpp
)
