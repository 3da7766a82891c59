target_sources(opday-cli PRIVATE
    ListCommands.cpp
)
