target_sources(opday_engine PRIVATE
    Day.cpp
    Lognormal.cpp
    Moments.cpp
    PlanEdits.cpp
    Study.cpp
    Theatre.cpp
)
