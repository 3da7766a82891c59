find_package(CLI11 REQUIRED)

add_executable(opday WIN32 MACOSX_BUNDLE window/main.cpp)
target_link_libraries(opday PRIVATE opday_ui)

# It links the window's library to draw exports, which needs no display.
add_executable(opday-cli
    cli/AdviseCommand.cpp
    cli/Command.cpp
    cli/Console.cpp
    cli/RunCommand.cpp
    cli/main.cpp
)
target_link_libraries(opday-cli PRIVATE opday_ui CLI11::CLI11)
add_subdirectory(cli/improve)
add_subdirectory(cli/lists)
add_subdirectory(cli/paper)
add_subdirectory(cli/results)
