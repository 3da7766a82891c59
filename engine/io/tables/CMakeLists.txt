find_package(PkgConfig REQUIRED)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)

target_sources(opday_io PRIVATE
    CsvWriter.cpp
    TableFile.cpp
    XlsxWriter.cpp
)
target_link_libraries(opday_io PRIVATE PkgConfig::XlsxWriter)
