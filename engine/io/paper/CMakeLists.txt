target_sources(opday_io PRIVATE
    Conclusions.cpp
    Instances.cpp
    LpFile.cpp
    PaperTables.cpp
    PartFile.cpp
    Readable.cpp
    ReproductionFolder.cpp
)
