find_package(benchmark REQUIRED)
find_package(hwy 1.0 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(opday-bench ${sources})
target_link_libraries(opday-bench PRIVATE opday_ui opday_test_support benchmark::benchmark hwy::hwy)

add_executable(opday-so-quality quality/main.cpp Studies.cpp)
target_link_libraries(opday-so-quality PRIVATE opday_test_support)
