add_library(opday_test_support STATIC
    RandomStudy.cpp
    Support.cpp
)
target_link_libraries(opday_test_support PUBLIC opday_io Qt6::Test)
target_compile_definitions(opday_test_support PUBLIC
    OPDAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    OPDAY_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
)
target_precompile_headers(opday_test_support PRIVATE
    <algorithm> <stop_token> <QJsonArray> <QJsonDocument> <QJsonObject> <QProcess> <QTemporaryDir> <QTest>
)

add_library(opday_widget_support STATIC WidgetSupport.cpp WindowSupport.cpp)
target_link_libraries(opday_widget_support PUBLIC opday_test_support opday_ui)
target_precompile_headers(opday_widget_support PRIVATE
    ${OPDAY_WIDGET_HEADERS} <QAbstractItemModelTester> <QJsonObject> <QSignalSpy> <QTemporaryDir> <QTest>
)
