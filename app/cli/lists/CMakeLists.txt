target_sources(opday-cli PRIVATE
    ExportPlanCommand.cpp
    FitCommand.cpp
    ImportCommand.cpp
    ListCommands.cpp
)
