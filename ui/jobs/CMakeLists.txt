target_sources(opday_ui PRIVATE
    BusyBar.cpp
    JobRunner.cpp
)
