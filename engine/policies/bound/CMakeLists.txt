target_sources(opday_engine PRIVATE
    Bound.cpp
    ExactSearch.cpp
    KnownDay.cpp
    LowerBound.cpp
    Reinsertion.cpp
    RoomSearch.cpp
)
