#pragma once

#include "Bridge/Mesh.h"

namespace ordinal
{

/// All the values of an array as one list: by patch, then by component, and then by place.
Samples::Converter allValuesOf(const std::vector<Patch>& patches, const MeshSignal& signal);

/// Adds an array to the patches, from such a list.
void addAllValues(const std::vector<Patch>& patches, const std::string& name, int components,
                  const double* values);

/// Gives `output` the mesh with its ghosts and masks, and without its other arrays.
void copyMesh(vtkDataObject* mesh, vtkDataObject* output);

/// Sets the real arrays of `blend`, which is a copy of one of the `meshes`, to their weighted sum.
/// An array that any of them lacks stays as it is.
void blendArrays(const std::vector<vtkDataObject*>& meshes, Span<const double> weights,
                 vtkDataObject* blend);

} // namespace ordinal
