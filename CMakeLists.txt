cmake_minimum_required(VERSION 3.25)
project(OpDay VERSION 0.1.0 DESCRIPTION "Simulates emergencies in an operating theatre's day" LANGUAGES CXX)

option(OPDAY_TESTS "Build the tests" OFF)
option(OPDAY_BENCHMARKS "Build the benchmarks" OFF)
set(OPDAY_SANITIZE "" CACHE STRING "Sanitizers, as for -fsanitize")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIG_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Fused multiply-adds would make a seed's result depend on the processor.
    add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers -ffp-contract=off)
    # GCC 12 warns wrongly about "a" + std::string (its bug 105329).
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endif()

if(OPDAY_SANITIZE)
    add_compile_options(-fsanitize=${OPDAY_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${OPDAY_SANITIZE})
endif()

include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg Charts PrintSupport LinguistTools)

add_subdirectory(engine)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(packaging)

if(OPDAY_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(OPDAY_BENCHMARKS)
    add_subdirectory(tests/benchmarks)
endif()
