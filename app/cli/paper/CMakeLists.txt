target_sources(opday-cli PRIVATE
    GenerateCommand.cpp
    LpCommand.cpp
    PaperCommands.cpp
    ReproduceCommand.cpp
)
