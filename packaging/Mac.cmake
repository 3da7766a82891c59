# A disk image, which brings Qt with it. These rules have not been run: see docs/install.md.

set_target_properties(opday PROPERTIES
    MACOSX_BUNDLE_BUNDLE_NAME OpDay
    MACOSX_BUNDLE_GUI_IDENTIFIER org.opday.OpDay
    MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION}
)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${doc_folder} COMPONENT programs)

qt_generate_deploy_app_script(TARGET opday FILENAME_VARIABLE deploy_script NO_UNSUPPORTED_PLATFORM_ERROR)
install(SCRIPT ${deploy_script} COMPONENT programs)

# opday-cli draws its exports with the offscreen plug-in, which Qt's deployment tools leave out.
find_package(Qt6 REQUIRED COMPONENTS Gui)
install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin>
    DESTINATION opday.app/Contents/PlugIns/platforms COMPONENT programs
)
set_target_properties(opday-cli PROPERTIES INSTALL_RPATH @executable_path/../Frameworks)
install(TARGETS opday-cli RUNTIME DESTINATION opday.app/Contents/MacOS COMPONENT programs)
set(CPACK_GENERATOR DragNDrop)
