target_sources(opday_ui PRIVATE
    DayExport.cpp
    ExportActions.cpp
    ExportRunner.cpp
    Picture.cpp
    PictureDialogs.cpp
    Report.cpp
    ResultExports.cpp
)
