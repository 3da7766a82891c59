target_sources(opday_engine PRIVATE
    ManyDays.cpp
)
add_subdirectory(compare)
add_subdirectory(fit)
add_subdirectory(paper)
