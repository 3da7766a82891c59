target_sources(opday_ui PRIVATE
    Autosave.cpp
    Document.cpp
    Examples.cpp
    Workspace.cpp
)
