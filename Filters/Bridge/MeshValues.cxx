#include "Bridge/MeshValues.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Plain/Error.h"

#include <vtkCompositeDataIterator.h>
#include <vtkCompositeDataSet.h>
#include <vtkDataArrayRange.h>
#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>

namespace ordinal
{
namespace
{

void copyDataSet(vtkDataSet* from, vtkDataSet* to)
{
  to->CopyStructure(from);
  for (const int type : {vtkDataObject::POINT, vtkDataObject::CELL})
  {
    vtkDataSetAttributes* arrays = from->GetAttributes(type);
    for (vtkAbstractArray* kept : {arrays->GetAbstractArray(vtkDataSetAttributes::GhostArrayName()),
                                   arrays->GetAbstractArray(names::validMask)})
    {
      if (kept)
      {
        to->GetAttributes(type)->AddArray(kept);
      }
    }
  }
}

} // namespace

Samples::Converter allValuesOf(const std::vector<Patch>& patches, const MeshSignal& signal)
{
  std::vector<Samples::Converter> parts;
  std::vector<Index> starts{0};
  for (const Patch& patch : patches)
  {
    for (int component = 0; component < signal.components; ++component)
    {
      parts.push_back(patch.values(signal.name, component));
      starts.push_back(starts.back() + patch.size());
    }
  }
  return [parts = std::move(parts), starts = std::move(starts)](Range wanted, double* values)
  {
    auto k = std::upper_bound(starts.begin(), starts.end(), wanted.begin) - starts.begin() - 1;
    for (; starts[k] < wanted.end; ++k)
    {
      const Range some = wanted.within({starts[k], starts[k + 1]});
      parts[k]({some.begin - starts[k], some.end - starts[k]},
               values + (some.begin - wanted.begin));
    }
  };
}

void addAllValues(const std::vector<Patch>& patches, const std::string& name, int components,
                  const double* values)
{
  for (const Patch& patch : patches)
  {
    const Index places = patch.size();
    const auto array = addArray<vtkDoubleArray>(patch.arrays(), name.c_str(), places * components);
    patch.arrays()->GetArray(name.c_str())->SetNumberOfComponents(components);
    for (int component = 0; component < components; ++component)
    {
      for (Index place = 0; place < places; ++place)
      {
        array[place * components + component] = *values++;
      }
    }
  }
}

void blendArrays(const std::vector<vtkDataObject*>& meshes, Span<const double> weights,
                 vtkDataObject* blend)
{
  const std::vector<Patch> own = dataSetsOf(blend);
  std::vector<std::vector<Patch>> others(meshes.size());
  std::transform(meshes.begin(), meshes.end(), others.begin(), dataSetsOf);
  const auto blendOne = [&](std::size_t block, int type, vtkDataArray* sum)
  {
    std::vector<vtkDataArray*> terms;
    for (const std::vector<Patch>& other : others)
    {
      vtkDataArray* term = block < other.size()
                               ? other[block].data->GetAttributes(type)->GetArray(sum->GetName())
                               : nullptr;
      if (!term || term->GetNumberOfTuples() != sum->GetNumberOfTuples() ||
          term->GetNumberOfComponents() != sum->GetNumberOfComponents())
      {
        return;
      }
      terms.push_back(term);
    }
    auto sums = vtk::DataArrayValueRange(sum);
    for (vtkIdType i = 0; i < sums.size(); ++i)
    {
      double value = 0;
      for (Index k = 0; k < weights.size(); ++k)
      {
        value += weights[k] * vtk::DataArrayValueRange(terms[k])[i];
      }
      sums[i] = value;
    }
    sum->Modified();
  };
  for (std::size_t block = 0; block < own.size(); ++block)
  {
    for (const int type : {vtkDataObject::POINT, vtkDataObject::CELL})
    {
      vtkDataSetAttributes* arrays = own[block].data->GetAttributes(type);
      for (int k = 0; k < arrays->GetNumberOfArrays(); ++k)
      {
        vtkDataArray* sum = arrays->GetArray(k);
        if (sum && sum->GetName() &&
            (sum->GetDataType() == VTK_FLOAT || sum->GetDataType() == VTK_DOUBLE))
        {
          blendOne(block, type, sum);
        }
      }
    }
  }
}

void copyMesh(vtkDataObject* mesh, vtkDataObject* output)
{
  if (!output->IsA(mesh->GetClassName()))
  {
    throw Error("The mesh is a ", output->GetClassName(), " at one step and a ",
                mesh->GetClassName(),
                " at another. Put the data on a fixed mesh with Resample With Dataset.");
  }
  auto* tree = vtkCompositeDataSet::SafeDownCast(mesh);
  if (!tree)
  {
    return copyDataSet(vtkDataSet::SafeDownCast(mesh), vtkDataSet::SafeDownCast(output));
  }
  auto* copy = vtkCompositeDataSet::SafeDownCast(output);
  copy->CopyStructure(tree);
  const auto block = vtk::TakeSmartPointer(tree->NewIterator());
  for (block->InitTraversal(); !block->IsDoneWithTraversal(); block->GoToNextItem())
  {
    if (auto* from = vtkDataSet::SafeDownCast(block->GetCurrentDataObject()))
    {
      const auto to = vtk::TakeSmartPointer(from->NewInstance());
      copyDataSet(from, to);
      copy->SetDataSet(block, to);
    }
  }
}

} // namespace ordinal
