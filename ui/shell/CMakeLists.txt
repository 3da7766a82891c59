target_sources(opday_ui PRIVATE
    Banner.cpp
    Examples.cpp
    MainWindow.cpp
    StudyFiles.cpp
)
