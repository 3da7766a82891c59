target_sources(opday_ui PRIVATE
    Banner.cpp
    MainWindow.cpp
    StudyFiles.cpp
)
