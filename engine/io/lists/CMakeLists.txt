find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
target_link_libraries(opday_io PRIVATE PkgConfig::libzip)

target_sources(opday_io PRIVATE
    CellDate.cpp
    CellText.cpp
    Columns.cpp
    DayList.cpp
    DelimitedText.cpp
    HeaderWords.cpp
    Layout.cpp
    ListStudy.cpp
    NumberFormat.cpp
    Sheet.cpp
    TableCells.cpp
    TableReader.cpp
    UrgencyPresets.cpp
    Workbook.cpp
    ZipArchive.cpp
)
