target_sources(opday_ui PRIVATE
    ExportActions.cpp
)
