# Files and words. It links QtCore alone, so it cannot include ui/.
add_library(opday_io STATIC)
opday_add_folders(opday_io . import lists paper results staffing study)
# Too small to be worth a unit of its own.
file(GLOB sheets CONFIGURE_DEPENDS sheets/*.cpp)
set_source_files_properties(${sheets} PROPERTIES UNITY_GROUP lists)
opday_uses_windows_h(FileAccess.cpp sheets/CodePage.cpp)
if(NOT WIN32)
    find_package(Iconv REQUIRED)
    target_link_libraries(opday_io PRIVATE Iconv::Iconv)
endif()
if(MINGW)
    set(is_program $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
    target_sources(opday_io INTERFACE $<${is_program}:${PROJECT_SOURCE_DIR}/packaging/windows/PatternsWithoutJit.cpp>)
endif()
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET GLOBAL xlsxwriter)
target_link_libraries(opday_io PUBLIC opday_engine Qt6::Core PRIVATE PkgConfig::libzip PkgConfig::XlsxWriter)
target_compile_definitions(opday_io PUBLIC OPDAY_VERSION="${PROJECT_VERSION}")
# As in ui, the time goes to Qt.
target_compile_options(opday_io PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<CONFIG:Release>>:-O1>)
target_precompile_headers(opday_io PRIVATE
    <algorithm> <map> <optional> <vector>
    <QDateTime> <QJsonArray> <QJsonDocument> <QJsonObject> <QLocale> <QRegularExpression> <QStringList>
)

# The translations are built in, so the programs need no path to find them.
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_translation(compiled ${translations} OPTIONS -silent)
qt_add_resources(opday_io translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
