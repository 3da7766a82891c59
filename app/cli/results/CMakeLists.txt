target_sources(opday-cli PRIVATE
    Application.cpp
    CompareCommand.cpp
    ComparisonText.cpp
    ExportCommand.cpp
    Output.cpp
    ResultCommands.cpp
)
