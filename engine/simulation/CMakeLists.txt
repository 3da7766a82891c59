target_sources(opday_engine PRIVATE
    Schedule.cpp
    Simulation.cpp
    State.cpp
)
