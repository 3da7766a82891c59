target_sources(opday_io PRIVATE
    Assumptions.cpp
    ComparisonTables.cpp
    DayTables.cpp
    Figures.cpp
    Setups.cpp
    Verdict.cpp
)
