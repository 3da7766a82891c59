add_subdirectory(compare)
add_subdirectory(import)
add_subdirectory(research)
add_subdirectory(improve)
