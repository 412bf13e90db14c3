vtk_module_add_module(OrdinalSections::Common CLASSES vtkOrdinalAlgorithm SOURCES Team.cxx)
vtk_module_link(OrdinalSections::Common PRIVATE OrdinalCore)
