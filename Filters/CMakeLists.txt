file(GLOB classes CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" vtk*.h)
list(TRANSFORM classes REPLACE "\\.h$" "")
file(GLOB helpers CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cxx)
list(FILTER helpers EXCLUDE REGEX "^vtk")

vtk_module_add_module(OrdinalSections::Filters CLASSES ${classes} SOURCES ${helpers})
vtk_module_link(OrdinalSections::Filters PRIVATE OrdinalCore)
