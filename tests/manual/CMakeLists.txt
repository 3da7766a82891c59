opday_add_test(ManualTest WIDGETS)
# It is the longest under the sanitizers, so it starts first.
set_tests_properties(ManualTest PROPERTIES COST 100)
opday_add_test(TranslationsTest)

add_executable(opday-screenshots Screenshots.cpp)
target_link_libraries(opday-screenshots PRIVATE opday_widget_support)

if(UNIX)
    add_test(NAME EveryTextIsTranslated COMMAND ${PROJECT_SOURCE_DIR}/translations/update --check)
    set_tests_properties(EveryTextIsTranslated PROPERTIES ENVIRONMENT LUPDATE=$<TARGET_FILE:Qt6::lupdate>)
endif()
