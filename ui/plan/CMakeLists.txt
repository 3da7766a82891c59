target_sources(opday_ui PRIVATE
    CostEditor.cpp
)
