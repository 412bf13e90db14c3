# What proxies share is pasted in at @Name@, since the in-app help leaves out what a proxy inherits.
foreach(part IN ITEMS ReadOnly Reports Filter SignalFilter)
  set(part_file "${PROJECT_SOURCE_DIR}/xml/shared/${part}.xml")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${part_file}")
  file(READ "${part_file}" ${part})
  string(CONFIGURE "${${part}}" ${part} @ONLY)
endforeach()
file(GLOB proxies CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/xml/*.xml")
foreach(proxy IN LISTS proxies)
  configure_file("${PROJECT_SOURCE_DIR}/${proxy}" "${proxy}" @ONLY)
  list(APPEND proxy_files "${CMAKE_CURRENT_BINARY_DIR}/${proxy}")
endforeach()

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
  XML_DOCUMENTATION ${ORDINAL_GUI}
  DOCUMENTATION_DEPENDENCIES ${proxy_files})

# The plugin embeds the package. A copy lies beside it, for scripts that let the package load the
# plugin.
foreach(module IN LISTS python_modules)
  configure_file("${module}" "${PROJECT_BINARY_DIR}/${plugin_folder}/${module}" COPYONLY)
endforeach()
configure_file(ordinal-sections.in "${PROJECT_BINARY_DIR}/bin/ordinal-sections" @ONLY)

install(FILES ${python_modules} DESTINATION "${plugin_folder}/ordinal_sections")
install(PROGRAMS "${PROJECT_BINARY_DIR}/bin/ordinal-sections" TYPE BIN)
