# Run by CPack on the staged files. The uninstaller gets a list of them, so that it leaves whatever else it finds.
find_program(makensis makensis REQUIRED PATHS "$ENV{ProgramFiles\(x86\)}/NSIS")
set(stage ${CPACK_TEMPORARY_DIRECTORY})

file(GLOB_RECURSE entries LIST_DIRECTORIES true RELATIVE ${stage} ${stage}/*)
list(REVERSE entries)
set(removal "")
foreach(entry IN LISTS entries)
    string(REPLACE / \\ name ${entry})
    if(IS_DIRECTORY ${stage}/${entry})
        string(APPEND removal "RMDir \"$INSTDIR\\${name}\"\n")
    else()
        string(APPEND removal "Delete \"$INSTDIR\\${name}\"\n")
    endif()
endforeach()
file(WRITE ${CPACK_TOPLEVEL_DIRECTORY}/removal.nsh "${removal}")

set(installer ${CPACK_TOPLEVEL_DIRECTORY}/${CPACK_PACKAGE_FILE_NAME}-setup.exe)
cmake_path(NATIVE_PATH stage files)
execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND ${makensis} -V2 -WX -INPUTCHARSET UTF8
    -DVERSION=${CPACK_PACKAGE_VERSION} -DFILES=${files} -DREMOVAL=${CPACK_TOPLEVEL_DIRECTORY}/removal.nsh
    -DOUTPUT=${installer} ${CMAKE_CURRENT_LIST_DIR}/installer.nsi
)
set(CPACK_EXTERNAL_BUILT_PACKAGES ${installer})
