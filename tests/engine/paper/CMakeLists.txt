find_library(GLPK_LIBRARY glpk REQUIRED)

opday_add_test(BoundTest LIBRARIES ${GLPK_LIBRARY})
opday_add_test(GeneratorTest)
opday_add_test(ReproductionTest)
