find_package(CLI11 REQUIRED)

add_executable(opday WIN32 MACOSX_BUNDLE window/main.cpp)
target_link_libraries(opday PRIVATE opday_ui)

# It links the window's library to draw exports, which needs no display.
add_executable(opday-cli)
opday_add_folders(opday-cli cli)
opday_uses_windows_h(cli/Console.cpp)
target_link_libraries(opday-cli PRIVATE opday_ui CLI11::CLI11)
# CLI11 takes long to optimise. With less than this, the engine would be linked to unoptimised copies of its templates.
target_compile_options(opday-cli PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<CONFIG:Release>>:-O1>)

if(WIN32)
    enable_language(RC)
    set(programs opday opday-cli)
    set(descriptions OpDay "OpDay command line")
    foreach(program description IN ZIP_LISTS programs descriptions)
        configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/program.rc.in ${program}.rc @ONLY)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
        target_link_options(${program} PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)
    endforeach()
endif()
