find_package(Qt6 REQUIRED COMPONENTS Test)
# Qt's definitions for QFINDTESTDATA differ by folder, which would keep the tests from sharing a precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# The tests' own code takes longer to optimise than to run.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

add_subdirectory(support)

# opday_add_test(NAME [WIDGETS] [SOURCES ...] [LIBRARIES ...]) builds NAME.cpp as a QtTest program, and registers it.
function(opday_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "WIDGETS" "" "SOURCES;LIBRARIES")
    set(support opday_test_support)
    if(arg_WIDGETS)
        set(support opday_widget_support)
    endif()
    add_executable(${name} ${name}.cpp ${arg_SOURCES})
    set_target_properties(${name} PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
    target_link_libraries(${name} PRIVATE ${support} ${arg_LIBRARIES})
    target_precompile_headers(${name} REUSE_FROM ${support})
    # Libraries take -fPIC and programs -fPIE, and a precompiled header serves only one of the two.
    target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fPIC>)
    add_test(NAME ${name} COMMAND ${name})
    # The limits only end a hang. QtTest's own five minutes for a function are too few under the sanitizers.
    set_tests_properties(${name} PROPERTIES
        TIMEOUT 1800
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;QTEST_FUNCTION_TIMEOUT=1500000"
    )
endfunction()

add_subdirectory(engine)
add_subdirectory(io)
add_subdirectory(cli)
add_subdirectory(ui)
add_subdirectory(fuzz)
add_subdirectory(manual)

if(UNIX AND NOT APPLE AND NOT OPDAY_SANITIZE)
    add_test(NAME InstalledPackage COMMAND ${CMAKE_COMMAND}
        -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/installed -DGENERATOR=${CMAKE_GENERATOR}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake
    )
endif()
