target_sources(opday_ui PRIVATE
    ImportActions.cpp
)
