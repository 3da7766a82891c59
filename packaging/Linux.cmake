# Desktop integration, manual pages and the Debian package.

set(OPDAY_MAINTAINER "OpDay maintainers <opday@maintainers.example>" CACHE STRING "The package's Maintainer field")

install(FILES opday.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT programs)
install(FILES org.opday.OpDay.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo COMPONENT programs)
install(FILES opday-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME opday.xml COMPONENT programs)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/opday.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps COMPONENT programs
)
install(FILES copyright DESTINATION ${doc_folder} COMPONENT programs)

find_program(GZIP gzip REQUIRED)
function(install_compressed source destination)
    cmake_path(GET source FILENAME name)
    set(compressed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    execute_process(COMMAND ${GZIP} -9nc ${source} OUTPUT_FILE ${compressed} COMMAND_ERROR_IS_FATAL ANY)
    install(FILES ${compressed} DESTINATION ${destination} COMPONENT programs)
endfunction()

install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/opday.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/opday-cli.1 ${CMAKE_INSTALL_MANDIR}/man1)
configure_file(changelog.in changelog @ONLY)
install_compressed(${CMAKE_CURRENT_BINARY_DIR}/changelog ${doc_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_PACKAGE_NAME opday)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER ${OPDAY_MAINTAINER})
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"OpDay plays out a plan of elective surgery while emergencies arrive at random,
shows the day on a Gantt chart, and compares ways of deciding which room an
emergency gets. It has a window and a command line.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-inter")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "qt6-wayland")
