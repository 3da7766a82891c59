find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
target_link_libraries(opday_io PRIVATE PkgConfig::libzip)

target_sources(opday_io PRIVATE
    CaseLog.cpp
    CellDate.cpp
    CellText.cpp
    Columns.cpp
    DayList.cpp
    DelimitedText.cpp
    FitStudy.cpp
    FitWording.cpp
    HeaderWords.cpp
    Layout.cpp
    ListStudy.cpp
    NumberFormat.cpp
    PlanList.cpp
    RowWords.cpp
    Sheet.cpp
    TableCells.cpp
    TableDoubts.cpp
    TableReader.cpp
    UrgencyPresets.cpp
    Workbook.cpp
    ZipArchive.cpp
)
