# Finds ParaView with the `components`, and works round what differs between its versions and
# packages. The Python package has its own such place, _versions.py.

# Debian 13's CMake files name each Python module without the suffix that its file has, and CMake
# refuses to import a file that is missing. It passes over targets that exist already, and we link to
# none of these.
find_path(ORDINAL_PARAVIEW_CMAKE paraview-config.cmake HINTS "${ParaView_DIR}" NO_DEFAULT_PATH)
if(NOT ORDINAL_PARAVIEW_CMAKE)
  file(GLOB ORDINAL_PARAVIEW_CMAKE "/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE}/cmake/paraview*")
endif()
foreach(folder IN LISTS ORDINAL_PARAVIEW_CMAKE)
  file(GLOB_RECURSE imports "${folder}/*Python*-targets-*.cmake")
  foreach(import IN LISTS imports)
    file(STRINGS "${import}" module REGEX "IMPORTED_LOCATION.*/dist-packages/.*[.]so\"" LIMIT_COUNT 1)
    string(REGEX REPLACE ".*\"(.*)\".*" "\\1" module "${module}")
    string(REPLACE "\${_IMPORT_PREFIX}" "/usr" module "${module}")
    if(module AND NOT EXISTS "${module}")
      string(REGEX REPLACE "-targets-[^/]*$" "-targets.cmake" listing "${import}")
      file(STRINGS "${listing}" targets REGEX "^add_library")
      list(TRANSFORM targets REPLACE "^add_library[(]([^ ]+).*" "\\1")
      foreach(target IN LISTS targets)
        add_library(${target} INTERFACE IMPORTED)
      endforeach()
    endif()
  endforeach()
endforeach()

# A version given here would be taken to rule out the next major one.
find_package(ParaView REQUIRED COMPONENTS ${components})
if(ParaView_VERSION VERSION_LESS 5.11)
  message(FATAL_ERROR "ParaView ${ParaView_VERSION} is too old. Build against 5.11 or later.")
endif()
find_package(Freetype REQUIRED) # VTK::RenderingFreeType, for lettering, does not find it itself.
find_program(PVPYTHON pvpython HINTS "${ParaView_PREFIX_PATH}/bin" REQUIRED)

# ParaView's GUI libraries name these, and the toolbar uses none of them.
foreach(unused IN ITEMS Boost::boost CGNS::CGNS LibXml2::LibXml2 NetCDF::NetCDF hdf5::hdf5
    hdf5::hdf5_hl)
  if(ORDINAL_GUI AND NOT TARGET ${unused})
    add_library(${unused} INTERFACE IMPORTED)
  endif()
endforeach()

# ParaView 5.13 cannot make a plugin's help with Qt 6.
set(has_help ${ORDINAL_GUI})
if(PARAVIEW_QT_MAJOR_VERSION EQUAL 6 AND ParaView_VERSION VERSION_LESS 6)
  set(has_help OFF)
endif()

# The package that draws the toolbar's icons.
if(PARAVIEW_QT_MAJOR_VERSION EQUAL 6)
  set(svg_package qt6-svg-plugins)
else()
  set(svg_package libqt5svg5)
endif()

# The source that ParaView 6.1 writes for a plugin asks each embedded Python module for its filters,
# and the answer replaces all the plugin's other proxies. Our module has none, so it is not asked.
function(keep_proxies plugin)
  set(source "${CMAKE_CURRENT_BINARY_DIR}/${plugin}Plugin.cxx")
  file(READ "${source}" written)
  string(REGEX REPLACE "vtkPVPythonAlgorithmPlugin::InitializeFromStringAndGetXMLs[^;]*" "" mended
    "${written}")
  if(NOT mended STREQUAL written)
    file(WRITE "${source}" "${mended}")
  endif()
endfunction()
