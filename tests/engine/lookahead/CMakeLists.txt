find_package(hwy 1.0 REQUIRED)
opday_add_test(LookAheadTest SOURCES ${PROJECT_SOURCE_DIR}/tests/benchmarks/Studies.cpp LIBRARIES hwy::hwy)
