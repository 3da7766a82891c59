find_package(Eigen3 3.4 REQUIRED NO_MODULE)

target_sources(opday_engine PRIVATE
    DecisionLog.cpp
    Generator.cpp
    Indicators.cpp
    Ordering.cpp
    Published.cpp
    Trial.cpp
)
target_link_libraries(opday_engine PRIVATE Eigen3::Eigen)
