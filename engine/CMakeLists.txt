# The engine proper: standard C++ and Boost. It does not link Qt, so it cannot include io/ or ui/.
add_library(opday_engine STATIC)
target_include_directories(opday_engine PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(opday_engine PUBLIC Boost::headers Threads::Threads)

add_subdirectory(model)
add_subdirectory(simulation)
add_subdirectory(policies)
add_subdirectory(analysis)
add_subdirectory(io)
