target_sources(opday_ui PRIVATE
    CompareCharts.cpp
    CompareControls.cpp
    CompareScreen.cpp
    ComparisonRun.cpp
    FiguresModel.cpp
    ResultPages.cpp
    VerdictCard.cpp
    VerdictLine.cpp
    WhatIfPage.cpp
)
