target_sources(opday_engine PRIVATE
    Advice.cpp
    LiveFacts.cpp
    RestOfDay.cpp
)
