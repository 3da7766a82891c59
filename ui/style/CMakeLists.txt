target_sources(opday_ui PRIVATE
    Theme.cpp
    Widgets.cpp
)
