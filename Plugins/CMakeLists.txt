# A base proxy comes before those that inherit from it, or the GUI aborts while it loads them.
set(proxy_files
  OrdinalAlgorithm OrdinalSignalFilter
  TimeSeriesReader DynamicalSystemSource
  OrdinalPartitionFilter PartitionEntropyFilter FirstReturnMapFilter DelayEmbeddingFilter)
list(TRANSFORM proxy_files REPLACE ".+" "${PROJECT_SOURCE_DIR}/xml/\\0.xml")

paraview_add_plugin(OrdinalSections
  VERSION "${PROJECT_VERSION}"
  MODULES OrdinalSections::Common OrdinalSections::Filters OrdinalSections::Readers
  MODULE_FILES
    "${PROJECT_SOURCE_DIR}/Common/vtk.module"
    "${PROJECT_SOURCE_DIR}/Filters/vtk.module"
    "${PROJECT_SOURCE_DIR}/Readers/vtk.module"
  SERVER_MANAGER_XML ${proxy_files}
  XML_DOCUMENTATION OFF)

# The package lies beside the plugin, which is how it finds it.
set(plugin_folder "${CMAKE_INSTALL_LIBDIR}/OrdinalSections")
file(GLOB modules CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/Python"
  Python/ordinal_sections/*.py)
foreach(module IN LISTS modules)
  configure_file("Python/${module}" "${PROJECT_BINARY_DIR}/${plugin_folder}/${module}" COPYONLY)
endforeach()
configure_file(Python/ordinal-sections.in "${PROJECT_BINARY_DIR}/bin/ordinal-sections" @ONLY)
