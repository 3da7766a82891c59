target_sources(opday_ui PRIVATE
    PaperActions.cpp
    ResearchScreen.cpp
)
