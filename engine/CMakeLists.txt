# The engine proper: standard C++ and Boost. It does not link Qt, so it cannot include io/ or ui/.
add_library(opday_engine STATIC)
set_target_properties(opday_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(opday_engine PUBLIC cxx_std_20)
target_include_directories(opday_engine PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/opday>
)
target_link_libraries(opday_engine PUBLIC Threads::Threads $<BUILD_INTERFACE:Boost::headers>)
if(OPDAY_SANITIZE)
    # The tests simulate millions of days, while the Qt code is quicker to check unoptimised than to optimise.
    target_compile_options(opday_engine PRIVATE -O2)
endif()

add_subdirectory(model)
add_subdirectory(simulation)
add_subdirectory(policies)
add_subdirectory(analysis)
add_subdirectory(io)
