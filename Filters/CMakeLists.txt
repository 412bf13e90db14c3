file(GLOB classes CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" vtk*.h)
list(TRANSFORM classes REPLACE "\\.h$" "")
file(GLOB bridge CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" Bridge/*.cxx)

vtk_module_add_module(OrdinalSections::Filters CLASSES ${classes} SOURCES ${bridge})
vtk_module_link(OrdinalSections::Filters PRIVATE OrdinalCore)
