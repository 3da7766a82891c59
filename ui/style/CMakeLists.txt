target_sources(opday_ui PRIVATE
    ClockSpinBox.cpp
    Controls.cpp
    Icons.cpp
    Theme.cpp
    UrgencyBox.cpp
    Widgets.cpp
)
