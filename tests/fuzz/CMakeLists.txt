opday_add_test(FuzzInputsTest SOURCES Targets.cpp)

# Only the fuzz preset builds it, since it needs Clang.
add_executable(opday-fuzz EXCLUDE_FROM_ALL Fuzzer.cpp Targets.cpp)
target_link_libraries(opday-fuzz PRIVATE opday_io)
target_link_options(opday-fuzz PRIVATE -fsanitize=fuzzer)
