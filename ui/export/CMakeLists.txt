target_sources(opday_ui PRIVATE
    ExportActions.cpp
    Picture.cpp
    PictureDialogs.cpp
)
