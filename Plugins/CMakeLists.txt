file(GLOB module_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/*/vtk.module")
file(GLOB proxy_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/xml/*.xml")
set(modules)
foreach(module_file IN LISTS module_files)
  file(STRINGS "${module_file}" lines)
  list(GET lines 1 name)
  string(STRIP "${name}" name)
  list(APPEND modules "${name}")
endforeach()

paraview_add_plugin(OrdinalSections
  VERSION "${PROJECT_VERSION}"
  MODULES ${modules}
  MODULE_FILES ${module_files}
  SERVER_MANAGER_XML ${proxy_files}
  XML_DOCUMENTATION OFF)
