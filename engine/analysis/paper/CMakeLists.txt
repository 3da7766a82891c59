target_sources(opday_engine PRIVATE
    Generator.cpp
    Ordering.cpp
)
