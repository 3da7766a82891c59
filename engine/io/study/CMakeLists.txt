target_sources(opday_io PRIVATE
    JsonFields.cpp
    JsonText.cpp
    LiveCheck.cpp
    Notes.cpp
    StudyCheck.cpp
    StudyReader.cpp
    StudyWriter.cpp
)
