# Files and words. It links QtCore alone, so it cannot include ui/.
add_library(opday_io STATIC
    AdviceText.cpp
    Diagnostic.cpp
    Files.cpp
    Language.cpp
    Tr.cpp
    Wording.cpp
)
target_link_libraries(opday_io PUBLIC opday_engine Qt6::Core PRIVATE opday_translations)
target_compile_definitions(opday_io PUBLIC OPDAY_VERSION="${PROJECT_VERSION}")
target_precompile_headers(opday_io PRIVATE
    <algorithm> <map> <optional> <vector>
    <QDateTime> <QJsonArray> <QJsonDocument> <QJsonObject> <QLocale> <QRegularExpression> <QStringList>
)

add_subdirectory(improve)
add_subdirectory(lists)
add_subdirectory(paper)
add_subdirectory(results)
add_subdirectory(study)
add_subdirectory(tables)
