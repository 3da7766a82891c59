target_sources(opday-cli PRIVATE
    ResultCommands.cpp
)
