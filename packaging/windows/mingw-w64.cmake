# Cross-compiles for 64-bit Windows with Debian's MinGW-w64. The "posix" variant is the one that has std::thread.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)

# Remembered, since a build that configures itself again may have another environment.
if(DEFINED ENV{OPDAY_WINDOWS_PREFIX})
    set(OPDAY_WINDOWS_PREFIX $ENV{OPDAY_WINDOWS_PREFIX} CACHE PATH "Holds Qt and the libraries for Windows" FORCE)
endif()
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES OPDAY_WINDOWS_PREFIX)
if(NOT IS_DIRECTORY "${OPDAY_WINDOWS_PREFIX}")
    message(FATAL_ERROR "Set OPDAY_WINDOWS_PREFIX to the folder that holds Qt and the libraries for Windows.")
endif()

set(CMAKE_FIND_ROOT_PATH ${OPDAY_WINDOWS_PREFIX} /usr/x86_64-w64-mingw32)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} ${OPDAY_WINDOWS_PREFIX}/lib/pkgconfig:/usr/x86_64-w64-mingw32/lib/pkgconfig)

# moc, rcc and lrelease are Debian's.
set(QT_HOST_PATH /usr CACHE PATH "A Qt of the same version for this machine")
set(QT_HOST_PATH_CMAKE_DIR /usr/lib/${CMAKE_HOST_SYSTEM_PROCESSOR}-linux-gnu/cmake CACHE PATH "Its CMake packages")
