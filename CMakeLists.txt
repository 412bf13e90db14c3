cmake_minimum_required(VERSION 3.19)
# ParaView's MPI targets need C as well.
project(OrdinalSections VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(BUILD_SHARED_LIBS ON)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(BUILD_TESTING "Build the tests" OFF)
option(ORDINAL_PLUGIN "Build the plugin; without it, only the core and the parsers" ON)
option(ORDINAL_GUI "Build the toolbar and the in-app help, which need Qt" ON)
option(ORDINAL_MAT "Read MATLAB files, which needs matio" ON)
option(ORDINAL_FUZZ "Link the fuzz targets to libFuzzer, which needs Clang" OFF)
option(ORDINAL_UNITS "Compile each folder as one unit: faster whole, and slower after an edit" ON)

# One layout under every prefix, as the launcher and the toolbar find the plugin by a relative path.
set(CMAKE_INSTALL_LIBDIR lib)
include(GNUInstallDirs)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")

# ParaView exports its own, unoptimised copies of the standard templates, which would replace ours.
string(APPEND CMAKE_SHARED_LINKER_FLAGS " -Wl,-Bsymbolic-functions")

if(ORDINAL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
add_subdirectory(Common/Plain)
add_subdirectory(Filters/Core)
add_subdirectory(Readers/Formats)

if(ORDINAL_PLUGIN)
  # Any further component would demand HDF5 and others.
  set(components RemotingCore)
  set(plugin_files "${PROJECT_SOURCE_DIR}/Plugins/paraview.plugin")
  if(ORDINAL_GUI)
    list(APPEND components pqComponents pqCore RemotingViews)
    list(APPEND plugin_files "${PROJECT_SOURCE_DIR}/Plugins/Toolbar/paraview.plugin")
  endif()
  include(cmake/ParaView.cmake)

  set(plugin_folder "${CMAKE_INSTALL_LIBDIR}/OrdinalSections")
  set(CMAKE_INSTALL_RPATH "$ORIGIN" ${ORDINAL_LIBRARIES})
  paraview_plugin_scan(PLUGIN_FILES ${plugin_files} PROVIDES_PLUGINS plugins ENABLE_BY_DEFAULT ON)
  paraview_plugin_build(PLUGINS ${plugins}
    RUNTIME_DESTINATION "${CMAKE_INSTALL_BINDIR}" LIBRARY_DESTINATION "${CMAKE_INSTALL_LIBDIR}"
    INSTALL_HEADERS OFF)
  add_subdirectory(Packaging)
endif()

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(Testing)
endif()

if(ORDINAL_UNITS)
  include(cmake/Units.cmake)
  compile_folders_as_units("${PROJECT_SOURCE_DIR}")
endif()
