cmake_minimum_required(VERSION 3.25)
project(OpDay VERSION 0.1.0 DESCRIPTION "Simulates emergencies in an operating theatre's day" LANGUAGES CXX)

option(OPDAY_TESTS "Build the tests" OFF)
option(OPDAY_BENCHMARKS "Build the benchmarks" OFF)
option(OPDAY_UNITY "Compile each folder as one unit" ON)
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
    # Position-independent code otherwise inlines no function that has a name outside its file.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endif()

if(MINGW)
    # GCC cannot align Windows' stack for AVX (its bug 54412). A unit has more sections than an ordinary object holds.
    add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
    # As much stack as on Linux.
    add_link_options(LINKER:--stack,8388608)
endif()

if(OPDAY_SANITIZE)
    add_compile_options(-fsanitize=${OPDAY_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${OPDAY_SANITIZE})
endif()

# With mold, linking takes a fraction of the time. Any linker will do.
include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold OPDAY_HAS_MOLD)
if(OPDAY_HAS_MOLD AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_link_options(-fuse-ld=mold)
endif()

# opday_add_folders(TARGET FOLDER...) adds every source file under the folders. Reading headers is most of a build, so
# each folder is compiled as one unit, less any folder within it that is named after it. The names that are private to
# a file must therefore differ within its unit.
function(opday_add_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${OPDAY_UNITY} UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        string(MAKE_C_IDENTIFIER ${folder} unit)
        target_sources(${target} PRIVATE ${sources})
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
endfunction()

# opday_uses_windows_h(FILE...) keeps that header's macros out of the other files of a unit.
function(opday_uses_windows_h)
    if(WIN32)
        set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
endfunction()

include(GNUInstallDirs)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(hwy 1.0 REQUIRED)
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
