find_package(Qt6 REQUIRED COMPONENTS Test)
find_library(GLPK_LIBRARY glpk REQUIRED)
find_path(GLPK_INCLUDE_DIR glpk.h REQUIRED)

# The tests' own code takes longer to optimise than to run.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

add_library(opday_test_support STATIC)
opday_add_folders(opday_test_support support)
target_link_libraries(opday_test_support PUBLIC opday_io Qt6::Test PkgConfig::libzip)
# Wine shows this machine's files as a drive.
set(drive $<$<AND:$<PLATFORM_ID:Windows>,$<BOOL:${CMAKE_HOST_UNIX}>>:Z:>)
target_compile_definitions(opday_test_support PUBLIC
    OPDAY_SOURCE_DIR="${drive}${PROJECT_SOURCE_DIR}"
    OPDAY_BIN_DIR="${drive}${CMAKE_RUNTIME_OUTPUT_DIRECTORY}"
)

add_library(opday_widget_support STATIC)
opday_add_folders(opday_widget_support ui-support)
target_link_libraries(opday_widget_support PUBLIC opday_test_support opday_ui)

# opday_add_tests(PROGRAM FOLDER...) builds the folders into one program. Each *Test.cpp among them is a test of that
# name, which runs in a process of its own.
function(opday_add_tests program)
    add_executable(${program})
    opday_add_folders(${program} ${ARGN})
    set_target_properties(${program} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    target_sources(${program} PRIVATE main.cpp)
    target_link_libraries(${program} PRIVATE opday_test_support)
    get_target_property(sources ${program} SOURCES)
    list(FILTER sources INCLUDE REGEX "Test\\.cpp$")
    list(REMOVE_DUPLICATES sources)
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        add_test(NAME ${name} COMMAND ${program} ${name})
        # The limits only end a hang. QtTest's own five minutes for a function are too few under the sanitizers.
        set_tests_properties(${name} PROPERTIES
            TIMEOUT 1800
            ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;QTEST_FUNCTION_TIMEOUT=1500000"
        )
    endforeach()
endfunction()

opday_add_tests(opday-engine-tests engine engine/staffing)
target_link_libraries(opday-engine-tests PRIVATE hwy::hwy ${GLPK_LIBRARY})
target_include_directories(opday-engine-tests SYSTEM PRIVATE ${GLPK_INCLUDE_DIR})

opday_add_tests(opday-thread-tests threads)

opday_add_tests(opday-file-tests io io/lists cli)
opday_uses_windows_h(io/HoldingUpTest.cpp)
target_sources(opday-file-tests PRIVATE fuzz/Targets.cpp)

opday_add_tests(opday-window-tests ui ui/staffing)
target_link_libraries(opday-window-tests PRIVATE opday_widget_support Qt6::Svg)

add_executable(opday-screenshots screenshots/main.cpp)
target_link_libraries(opday-screenshots PRIVATE opday_widget_support)

# Only the fuzz preset builds it, since it needs Clang.
add_executable(opday-fuzz EXCLUDE_FROM_ALL fuzz/Fuzzer.cpp fuzz/Targets.cpp)
target_link_libraries(opday-fuzz PRIVATE opday_io)
target_link_options(opday-fuzz PRIVATE -fsanitize=fuzzer)

add_test(NAME IncludesPointOneWay COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)

if(UNIX)
    add_test(NAME EveryTextIsTranslated COMMAND ${PROJECT_SOURCE_DIR}/translations/update --check)
    set_tests_properties(EveryTextIsTranslated PROPERTIES ENVIRONMENT LUPDATE=$<TARGET_FILE:Qt6::lupdate>)
endif()

if(UNIX AND NOT APPLE AND NOT OPDAY_SANITIZE)
    add_test(NAME InstalledPackage COMMAND ${CMAKE_COMMAND}
        -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/installed -DGENERATOR=${CMAKE_GENERATOR}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake
    )
endif()
