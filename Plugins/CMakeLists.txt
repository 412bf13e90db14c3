# A base proxy comes before those that inherit from it, or the GUI aborts while it loads them.
set(proxy_files
  OrdinalAlgorithm OrdinalFilter OrdinalSignalFilter
  TimeSeriesReader DynamicalSystemSource
  OrdinalPartitionFilter PartitionEntropyFilter FirstReturnMapFilter DelayEmbeddingFilter
  OrdinalNetworkFilter LyapunovExponentFilter PeriodicOrbitFilter OrdinalPlotFilter)
list(TRANSFORM proxy_files REPLACE ".+" "${PROJECT_SOURCE_DIR}/xml/\\0.xml")

file(GLOB python_modules CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
  ordinal_sections/*.py)

paraview_add_plugin(OrdinalSections
  VERSION "${PROJECT_VERSION}"
  MODULES OrdinalSections::Common OrdinalSections::Filters OrdinalSections::Readers
  MODULE_FILES
    "${PROJECT_SOURCE_DIR}/Common/vtk.module"
    "${PROJECT_SOURCE_DIR}/Filters/vtk.module"
    "${PROJECT_SOURCE_DIR}/Readers/vtk.module"
  SERVER_MANAGER_XML ${proxy_files}
  PYTHON_MODULES ${python_modules}
  XML_DOCUMENTATION ${ORDINAL_GUI})

# The plugin embeds the package. A copy lies beside it, for scripts that let the package load the
# plugin.
foreach(module IN LISTS python_modules)
  configure_file("${module}" "${PROJECT_BINARY_DIR}/${plugin_folder}/${module}" COPYONLY)
endforeach()
configure_file(ordinal-sections.in "${PROJECT_BINARY_DIR}/bin/ordinal-sections" @ONLY)

install(FILES ${python_modules} DESTINATION "${plugin_folder}/ordinal_sections")
install(PROGRAMS "${PROJECT_BINARY_DIR}/bin/ordinal-sections" TYPE BIN)
