target_sources(opday_engine PRIVATE
    Bound.cpp
)
