target_sources(opday_engine PRIVATE
    BlockDrawer.cpp
    Future.cpp
    LookAhead.cpp
    PlainLookAhead.cpp
    Quantiles.cpp
    Rollouts.cpp
)

find_package(hwy 1.0 REQUIRED)
target_link_libraries(opday_engine PRIVATE hwy::hwy)
