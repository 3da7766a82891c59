target_sources(opday-cli PRIVATE
    ImproveCommand.cpp
)
