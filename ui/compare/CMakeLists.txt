target_sources(opday_ui PRIVATE
    CompareScreen.cpp
    VerdictLine.cpp
)
