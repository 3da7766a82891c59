target_sources(opday_engine PRIVATE
    FirstFreeRoom.cpp
    MarginalCost.cpp
    Player.cpp
    PolicyKind.cpp
)
add_subdirectory(lookahead)
add_subdirectory(bound)
