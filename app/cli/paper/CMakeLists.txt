target_sources(opday-cli PRIVATE
    PaperCommands.cpp
)
