target_sources(opday_ui PRIVATE
    ImproveDialog.cpp
    ImproveOptions.cpp
    ImproveResult.cpp
)
