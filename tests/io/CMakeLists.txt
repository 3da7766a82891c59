opday_add_test(StudyFileTest)
opday_add_test(WordingTest)
if(UNIX)
    opday_add_test(HoldingUpTest)
endif()

add_subdirectory(lists)
add_subdirectory(results)
