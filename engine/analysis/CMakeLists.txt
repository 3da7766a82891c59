target_sources(opday_engine PRIVATE
    DayRun.cpp
    Exercise.cpp
    ManyDays.cpp
    Snapshot.cpp
)
add_subdirectory(compare)
add_subdirectory(fit)
add_subdirectory(improve)
add_subdirectory(live)
add_subdirectory(paper)
