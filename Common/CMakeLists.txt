vtk_module_add_module(OrdinalSections::Common CLASSES vtkOrdinalAlgorithm SOURCES MpiProcesses.cxx)
vtk_module_link(OrdinalSections::Common PRIVATE OrdinalPlain)
