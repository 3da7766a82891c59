find_package(hwy 1.0 REQUIRED)
opday_add_test(LookAheadTest LIBRARIES hwy::hwy)
