opday_add_test(RunCommandTest)

add_subdirectory(lists)
add_subdirectory(paper)
add_subdirectory(results)
add_subdirectory(improve)
