target_sources(opday_ui PRIVATE
    JobRunner.cpp
)
