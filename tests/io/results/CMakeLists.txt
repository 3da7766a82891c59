find_package(PkgConfig REQUIRED)
pkg_check_modules(ZipForTests REQUIRED IMPORTED_TARGET libzip)

add_library(opday_read_back STATIC ReadBack.cpp)
target_link_libraries(opday_read_back PUBLIC opday_test_support PRIVATE PkgConfig::ZipForTests)

opday_add_test(TablesTest LIBRARIES opday_read_back)
opday_add_test(VerdictTest)
