target_sources(opday_ui PRIVATE
    HelpWindow.cpp
)
