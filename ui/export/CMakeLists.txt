target_sources(opday_ui PRIVATE
    DayExport.cpp
    ExportActions.cpp
    Picture.cpp
    PictureDialogs.cpp
    Report.cpp
)
