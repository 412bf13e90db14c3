# Settings for a build against conda-forge's ParaView in $PREFIX, with the tools and OpenGL in
# $BUILD_PREFIX. Nothing of the system is taken, as its libraries would not fit those.
set(CMAKE_PREFIX_PATH "$ENV{PREFIX};$ENV{BUILD_PREFIX}" CACHE STRING "")
set(CMAKE_FIND_USE_CMAKE_SYSTEM_PATH OFF CACHE BOOL "")
set(CMAKE_BUILD_RPATH "$ENV{PREFIX}/lib" CACHE STRING "")
set(ORDINAL_LIBRARIES "$ENV{PREFIX}/lib" CACHE STRING "")

if(NOT EXISTS "$ENV{PREFIX}/include/matio.h")
  set(ORDINAL_MAT OFF CACHE BOOL "")
endif()

file(GLOB folders RELATIVE "$ENV{PREFIX}" "$ENV{PREFIX}/lib/python3.[0-9][0-9]/site-packages")
set(ORDINAL_SITE_PACKAGES "${folders}" CACHE STRING "")
