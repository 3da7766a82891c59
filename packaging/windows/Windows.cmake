# An installer and a portable ZIP. Both hold Qt, the other libraries and their licences.

if(MINGW)
    # Qt's own deployment tool runs only on Windows.
    install(IMPORTED_RUNTIME_ARTIFACTS Qt6::QWindowsIntegrationPlugin DESTINATION plugins/platforms COMPONENT programs)
    list(TRANSFORM CMAKE_FIND_ROOT_PATH APPEND /lib OUTPUT_VARIABLE library_folders)
    cmake_path(GET CMAKE_CXX_COMPILER PARENT_PATH compiler_folder)
    list(PREPEND library_folders ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS})
    list(APPEND library_folders ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES} ${compiler_folder})
    foreach(language IN ITEMS de fr)
        find_file(OPDAY_QT_TRANSLATION_${language} qtbase_${language}.qm REQUIRED NO_CMAKE_FIND_ROOT_PATH
            HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS} ${QT_HOST_PATH}/share/qt6/translations
        )
        install(FILES ${OPDAY_QT_TRANSLATION_${language}} DESTINATION translations COMPONENT programs)
    endforeach()
else()
    # With MSVC, which has not been tried. vcpkg copies the other libraries beside the programs as it builds them.
    qt_generate_deploy_app_script(TARGET opday FILENAME_VARIABLE deploy_script)
    install(CODE "set(QT_DEPLOY_BIN_DIR .)" COMPONENT programs)
    install(SCRIPT ${deploy_script} COMPONENT programs)
    install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ DESTINATION . COMPONENT programs FILES_MATCHING PATTERN *.dll)
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION .)
    set(CMAKE_INSTALL_SYSTEM_RUNTIME_COMPONENT programs)
    include(InstallRequiredSystemLibraries)
endif()
# opday-cli draws with the first, and the icons are drawn with the others.
install(IMPORTED_RUNTIME_ARTIFACTS Qt6::QOffscreenIntegrationPlugin DESTINATION plugins/platforms COMPONENT programs)
install(IMPORTED_RUNTIME_ARTIFACTS Qt6::QSvgIconPlugin DESTINATION plugins/iconengines COMPONENT programs)
install(IMPORTED_RUNTIME_ARTIFACTS Qt6::QSvgPlugin DESTINATION plugins/imageformats COMPONENT programs)
install(FILES windows/qt.conf DESTINATION . COMPONENT programs)
if(MINGW)
    install(CODE "set(objdump \"${CMAKE_OBJDUMP}\")\nset(strip \"${CMAKE_STRIP}\")" COMPONENT programs)
    install(CODE "set(folders \"${library_folders}\")" COMPONENT programs)
    install(SCRIPT windows/CopyLibraries.cmake COMPONENT programs)
endif()

# A licence that is missing stops the packaging, and not the build.
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION licences RENAME OpDay.txt COMPONENT programs)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${doc_folder} COMPONENT programs)
install(FILES windows/licences.txt DESTINATION licences RENAME README.txt COMPONENT programs)
set(OPDAY_LICENCES ${QT6_INSTALL_PREFIX}/share/licenses CACHE PATH "Has a folder of licences for each library")
set(from_prefix qtbase qtsvg qtcharts libzip libxlsxwriter highway boost eigen cli11)
set(from_debian
    inter=fonts-inter zlib=libz-mingw-w64 gcc=gcc-mingw-w64-base mingw-w64=mingw-w64-common nsis=nsis-common
)
foreach(entry IN LISTS from_debian)
    string(REPLACE = ";" entry ${entry})
    list(POP_FRONT entry name package)
    if(CMAKE_CROSSCOMPILING AND NOT EXISTS ${OPDAY_LICENCES}/${name})
        install(FILES /usr/share/doc/${package}/copyright DESTINATION licences/${name} RENAME copyright.txt
            COMPONENT programs
        )
    elseif(MINGW OR NOT name MATCHES "gcc|mingw")
        list(APPEND from_prefix ${name})
    endif()
endforeach()
list(TRANSFORM from_prefix PREPEND ${OPDAY_LICENCES}/)
install(DIRECTORY ${from_prefix} DESTINATION licences COMPONENT programs)
if(CMAKE_CROSSCOMPILING)
    # Debian's notices refer to these.
    set(common Apache-2.0 GPL-2 GPL-3 LGPL-2.1 LGPL-3 MPL-2.0)
    list(TRANSFORM common PREPEND /usr/share/common-licenses/)
    install(FILES ${common} DESTINATION licences/common-licenses COMPONENT programs)
endif()

set(CPACK_PACKAGE_FILE_NAME OpDay-${PROJECT_VERSION}-windows)
# CPack's own installer always asks for an administrator.
set(CPACK_GENERATOR ZIP External)
set(CPACK_EXTERNAL_ENABLE_STAGING ON)
set(CPACK_EXTERNAL_PACKAGE_SCRIPT ${CMAKE_CURRENT_LIST_DIR}/MakeInstaller.cmake)
