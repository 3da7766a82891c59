target_sources(opday_io PRIVATE
    ImprovementText.cpp
)
