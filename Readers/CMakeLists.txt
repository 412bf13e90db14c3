file(GLOB classes CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" vtk*.h)
list(TRANSFORM classes REPLACE "\\.h$" "")

vtk_module_add_module(OrdinalSections::Readers CLASSES ${classes} SOURCES TableOutput.cxx)
vtk_module_link(OrdinalSections::Readers PRIVATE OrdinalFormats)
