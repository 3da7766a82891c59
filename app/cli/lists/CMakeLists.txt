target_sources(opday-cli PRIVATE
    ImportCommand.cpp
    ListCommands.cpp
)
