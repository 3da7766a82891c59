target_sources(opday_ui PRIVATE
    DayScreen.cpp
    DaySession.cpp
    Debrief.cpp
    DecisionPanel.cpp
    EventModel.cpp
    Lessons.cpp
    Narration.cpp
    Reasons.cpp
    RunPanel.cpp
    SetupBar.cpp
    TrainerPanel.cpp
    TransportBar.cpp
    WhatIf.cpp
)
