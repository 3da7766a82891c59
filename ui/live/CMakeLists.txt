target_sources(opday_ui PRIVATE
    AdvicePanel.cpp
    EntryDialog.cpp
    EntryTables.cpp
    LiveDialogs.cpp
    LiveLog.cpp
    LiveScreen.cpp
    RoomBoard.cpp
)
