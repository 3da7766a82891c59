target_sources(opday_engine PRIVATE
    Future.cpp
    LookAhead.cpp
    PlainLookAhead.cpp
)
