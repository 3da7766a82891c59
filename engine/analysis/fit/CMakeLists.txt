target_sources(opday_engine PRIVATE
    LogCheck.cpp
    LogFit.cpp
)
