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

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
target_link_libraries(opday_engine PRIVATE Eigen3::Eigen hwy::hwy)

opday_add_folders(opday_engine model simulation policies analysis analysis/paper analysis/staffing)
# Highway includes these again for each instruction set.
set_source_files_properties(policies/lookahead/BlockDrawer.cpp policies/lookahead/Rollouts.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
)

add_subdirectory(io)
