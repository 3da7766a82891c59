target_sources(opday_engine PRIVATE
    Improvement.cpp
    PlanRules.cpp
    PlanSearch.cpp
    SearchDays.cpp
)
