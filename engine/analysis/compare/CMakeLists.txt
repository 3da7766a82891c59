target_sources(opday_engine PRIVATE
    Comparison.cpp
    Saving.cpp
    Statistics.cpp
    Tally.cpp
    Variants.cpp
)
