cmake_minimum_required(VERSION 3.18)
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
option(ORDINAL_FUZZ "Link the fuzz targets to libFuzzer, which needs Clang" OFF)

include(GNUInstallDirs)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_BINDIR}")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR}")

if(ORDINAL_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
add_subdirectory(Filters/Core)
add_subdirectory(Readers/Formats)

if(ORDINAL_PLUGIN)
  # Any further component would demand Qt, HDF5 and others.
  find_package(ParaView 5.11 REQUIRED COMPONENTS RemotingCore)
  find_package(Freetype REQUIRED) # VTK::RenderingFreeType, for lettering, does not find it itself.
  find_program(PVPYTHON pvpython HINTS "${ParaView_PREFIX_PATH}/bin" REQUIRED)

  paraview_plugin_scan(
    PLUGIN_FILES "${PROJECT_SOURCE_DIR}/Plugins/paraview.plugin"
    PROVIDES_PLUGINS plugins
    ENABLE_BY_DEFAULT ON)
  paraview_plugin_build(PLUGINS ${plugins})
endif()

if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(Testing)
endif()
