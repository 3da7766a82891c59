# Two components: "programs", which the packages hold, and "engine", the library for other CMake projects.
include(CMakePackageConfigHelpers)

if(WIN32)
    # Whoever unpacks the ZIP sees the programs at once.
    set(program_folder .)
    set(example_folder examples)
    set(doc_folder manual)
else()
    set(program_folder ${CMAKE_INSTALL_BINDIR})
    set(example_folder ${CMAKE_INSTALL_DATADIR}/opday/examples)
    set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/opday)
endif()
install(TARGETS opday opday-cli
    RUNTIME DESTINATION ${program_folder} COMPONENT programs
    BUNDLE DESTINATION . COMPONENT programs
)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/examples/ ${PROJECT_SOURCE_DIR}/resources/lessons/
    DESTINATION ${example_folder} COMPONENT programs
)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${doc_folder} COMPONENT programs)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_folder} COMPONENT programs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/OpDay)
install(TARGETS opday_engine EXPORT OpDayTargets ARCHIVE COMPONENT engine)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/engine DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/opday COMPONENT engine
    FILES_MATCHING PATTERN *.h PATTERN io EXCLUDE
)
install(EXPORT OpDayTargets NAMESPACE OpDay:: DESTINATION ${package_folder} COMPONENT engine)
write_basic_package_version_file(OpDayConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES OpDayConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/OpDayConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT engine
)

set(CPACK_PACKAGE_NAME OpDay)
set(CPACK_PACKAGE_VENDOR OpDay)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "simulator of emergencies in an operating theatre's day")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} OpDay programs /)
set(CPACK_MONOLITHIC_INSTALL ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

if(WIN32)
    include(windows/Windows.cmake)
elseif(APPLE)
    include(Mac.cmake)
else()
    include(Linux.cmake)
endif()
include(CPack)
