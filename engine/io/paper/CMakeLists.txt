target_sources(opday_io PRIVATE
    LpFile.cpp
)
