target_sources(opday_ui PRIVATE
    Document.cpp
    Workspace.cpp
)
