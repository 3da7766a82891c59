opday_add_test(StudyFileTest)
opday_add_test(WordingTest)

add_subdirectory(lists)
add_subdirectory(results)
