#include "Bridge/Stakes.h"

#include "ArrayNames.h"

#include <vtkBoundingBox.h>
#include <vtkCellData.h>
#include <vtkCellSizeFilter.h>
#include <vtkIdList.h>
#include <vtkImageData.h>
#include <vtkNew.h>
#include <vtkUnsignedCharArray.h>

#include <numeric>
#include <unordered_map>

namespace ordinal
{
namespace
{

/// The weights of the places of a patch, if its cells of 0, 1, 2 or 3 dimensions are what counts.
using SizesByDimension = std::array<std::vector<double>, 4>;

vtkUnsignedCharArray* ghostsOf(const Patch& patch)
{
  return patch.data->GetGhostArray(patch.isOnCells ? vtkDataObject::CELL : vtkDataObject::POINT);
}

bool isGhost(vtkUnsignedCharArray* flags, Index place, bool isCell)
{
  const int ghost = isCell ? vtkDataSetAttributes::DUPLICATECELL | vtkDataSetAttributes::REFINEDCELL
                           : int{vtkDataSetAttributes::DUPLICATEPOINT};
  return flags && (flags->GetValue(place) & ghost) != 0;
}

SizesByDimension sizesOf(const Patch& patch)
{
  SizesByDimension measures;
  vtkUnsignedCharArray* ghosts = ghostsOf(patch);
  for (Index place = 0; place < patch.size(); ++place)
  {
    measures[0].push_back(isGhost(ghosts, place, patch.isOnCells) ? 0 : 1);
  }
  // A reader may know better than the coordinates do, as for a latitude.
  if (vtkDataArray* given = patch.arrays()->GetArray(names::areaWeight))
  {
    measures[3] = measures[0];
    for (Index place = 0; place < std::min<Index>(patch.size(), given->GetNumberOfTuples());
         ++place)
    {
      measures[3][place] *= std::fmax(given->GetComponent(place, 0), 0);
    }
    return measures;
  }
  if (auto* image = vtkImageData::SafeDownCast(patch.data))
  {
    double size = 1;
    for (int axis = 0; axis < 3; ++axis)
    {
      size *= image->GetDimensions()[axis] > 1 ? std::abs(image->GetSpacing()[axis]) : 1;
    }
    measures[image->GetDataDimension()] = measures[0];
    for (double& weight : measures[image->GetDataDimension()])
    {
      weight *= size;
    }
    return measures;
  }

  const auto bare = vtk::TakeSmartPointer(patch.data->NewInstance());
  bare->CopyStructure(patch.data);
  const vtkNew<vtkCellSizeFilter> sizer;
  sizer->SetInputData(bare);
  sizer->Update();
  vtkCellData* sizes = vtkDataSet::SafeDownCast(sizer->GetOutput())->GetCellData();
  const std::array names{"", "Length", "Area", "Volume"};
  ghosts = patch.data->GetCellGhostArray();
  const vtkNew<vtkIdList> places;
  for (int dimension = 1; dimension <= 3; ++dimension)
  {
    vtkDataArray* array = sizes->GetArray(names[dimension]);
    for (vtkIdType cell = 0; array && cell < array->GetNumberOfTuples(); ++cell)
    {
      if (const double size = std::abs(array->GetComponent(cell, 0));
          std::isnormal(size) && !isGhost(ghosts, cell, true))
      {
        places->Reset();
        patch.isOnCells ? void(places->InsertNextId(cell))
                        : patch.data->GetCellPoints(cell, places);
        measures[dimension].resize(patch.size());
        for (const vtkIdType place : *places)
        {
          measures[dimension][place] += size / static_cast<double>(places->GetNumberOfIds());
        }
      }
    }
  }
  return measures;
}

/// Whether each place lies within the bounds of another process, which may then hold it too.
std::vector<bool> sharedAmong(const std::vector<Patch>& patches, const Processes& processes)
{
  vtkBoundingBox own;
  for (const Patch& patch : patches)
  {
    own.AddBounds(patch.data->GetBounds());
  }
  std::array<double, 6> bounds{};
  own.GetBounds(bounds.data());
  auto others = processes.each(bounds);
  others.erase(others.begin() + processes.index());
  std::vector<bool> shared;
  for (const Patch& patch : patches)
  {
    for (Index place = 0, size = patch.size(); place < size; ++place)
    {
      const Position at = others.empty() ? Position() : patch.positionOf(place);
      shared.push_back(std::any_of(others.begin(), others.end(),
                                   [&](const auto& box)
                                   {
                                     return box[0] <= at[0] && at[0] <= box[1] && box[2] <= at[1] &&
                                            at[1] <= box[3] && box[4] <= at[2] && at[2] <= box[5];
                                   }));
    }
  }
  return shared;
}

/// Sets the whole weight of each of the stakes of this process's places.
void addUpByKey(std::vector<Stake>& stakes, const std::vector<bool>& shared,
                const Processes& processes)
{
  struct Part
  {
    std::uint64_t key;
    double weight;
    Index place;
    int process;
  };
  std::vector<Part> parts;
  std::vector<Part> offered;
  for (std::size_t k = 0; k < stakes.size(); ++k)
  {
    (shared[k] ? offered : parts)
        .push_back({stakes[k].key, stakes[k].weight, static_cast<Index>(k), processes.index()});
  }
  offered = processes.joinOnAll(std::move(offered));
  parts.insert(parts.end(), offered.begin(), offered.end());
  std::sort(parts.begin(), parts.end(), [](const Part& a, const Part& b) { return a.key < b.key; });
  for (auto first = parts.begin(), end = first; first != parts.end(); first = end)
  {
    double whole = 0;
    for (; end != parts.end() && end->key == first->key; ++end)
    {
      whole += end->weight;
    }
    for (; first != end; ++first)
    {
      if (first->process == processes.index())
      {
        stakes[first->place].whole = whole;
      }
    }
  }
}

} // namespace

std::vector<Stake> stakesOf(const std::vector<Patch>& patches, int components,
                            const Processes& processes, const Work& work)
{
  std::vector<SizesByDimension> measures(patches.size());
  std::transform(patches.begin(), patches.end(), measures.begin(), sizesOf);
  int dimension = 3;
  const auto hasDimension = [&](const SizesByDimension& one) { return !one[dimension].empty(); };
  while (dimension > 0 &&
         !processes.any(std::any_of(measures.begin(), measures.end(), hasDimension)))
  {
    --dimension;
  }

  std::vector<Stake> places;
  std::vector<bool> isPixel;
  for (std::size_t k = 0; k < patches.size(); ++k)
  {
    const std::vector<std::uint64_t> keys = patches[k].keys(work);
    measures[k][dimension].resize(keys.size());
    for (std::size_t place = 0; place < keys.size(); ++place)
    {
      places.push_back({keys[place], measures[k][dimension][place]});
    }
    isPixel.resize(places.size(), vtkImageData::SafeDownCast(patches[k].data) != nullptr);
    measures[k] = {};
  }
  addUpByKey(places, sharedAmong(patches, processes), processes);
  double total = 0;
  for (std::size_t k = 0; k < places.size(); ++k)
  {
    // Each piece of an image has the points on its boundary in full.
    if (Stake& one = places[k]; isPixel[k] && one.weight > 0)
    {
      one = {one.key, one.weight * (one.weight / one.whole), one.weight};
    }
    total += places[k].weight;
  }
  const std::vector<double> totals = processes.each(total);
  total = std::accumulate(totals.begin(), totals.end(), 0.0);

  std::vector<Stake> stakes;
  stakes.reserve(places.size() * components);
  auto first = places.begin();
  for (const Patch& patch : patches)
  {
    for (int component = 0; component < components; ++component)
    {
      std::transform(first, first + patch.size(), std::back_inserter(stakes),
                     [&](const Stake& one) -> Stake {
                       return {mixed(one.key + component), one.weight / total, one.whole / total};
                     });
    }
    first += patch.size();
  }
  return stakes;
}

std::vector<bool> countedAmong(const std::vector<Patch>& patches, const Processes& processes)
{
  const std::vector<bool> shared = sharedAmong(patches, processes);
  struct Holder
  {
    std::uint64_t key;
    Index place;
    int process;
  };
  std::vector<Holder> holders;
  std::vector<bool> counted;
  Index next = 0;
  for (const Patch& patch : patches)
  {
    vtkUnsignedCharArray* ghosts = ghostsOf(patch);
    for (Index place = 0, size = patch.size(); place < size; ++place, ++next)
    {
      counted.push_back(!isGhost(ghosts, place, patch.isOnCells));
      if (counted.back() && shared[next])
      {
        holders.push_back({keyOf(patch.positionOf(place)), next, processes.index()});
      }
    }
  }
  std::unordered_map<std::uint64_t, int> firstHolders;
  for (const Holder& one : processes.joinOnAll(std::move(holders)))
  {
    const int first = firstHolders.emplace(one.key, one.process).first->second;
    if (one.process == processes.index())
    {
      counted[one.place] = first == one.process;
    }
  }
  return counted;
}

} // namespace ordinal
