find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

# They are built into both programs, which so need no path to find them.
qt_add_translation(compiled opday_de.ts opday_fr.ts OPTIONS -silent)
add_library(opday_translations STATIC)
target_link_libraries(opday_translations PRIVATE Qt6::Core)
qt_add_resources(opday_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
