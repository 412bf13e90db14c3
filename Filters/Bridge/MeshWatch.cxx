#include "Bridge/MeshWatch.h"

#include "Plain/Error.h"

#include <vtkPolyData.h>
#include <vtkUnstructuredGrid.h>

namespace ordinal
{
namespace
{

/// It changes whenever the places may have. It is 0 for a grid that has no list of points.
vtkMTimeType geometryStampOf(vtkDataSet* data)
{
  if (auto* grid = vtkUnstructuredGrid::SafeDownCast(data))
  {
    return grid->GetMeshMTime();
  }
  if (auto* surface = vtkPolyData::SafeDownCast(data))
  {
    return surface->GetMeshMTime();
  }
  auto* points = vtkPointSet::SafeDownCast(data);
  return points && points->GetPoints() ? points->GetPoints()->GetMTime() : 0;
}

} // namespace

MeshWatch::Marks MeshWatch::marksOf(const Patch& patch, const Work& work)
{
  Marks all;
  const auto add = [&](std::uint64_t key, std::uint64_t number)
  {
    all.unordered += key;
    all.ordered += key * (2 * number + 1) * (2 * patch.block + 1);
  };
  if (!vtkPointSet::SafeDownCast(patch.data))
  {
    // Its order is fixed, and its corners say where it is.
    add(keyOf(patch.positionOf(0)) + keyOf(patch.positionOf(patch.size() - 1)), 0);
    return all;
  }
  const std::vector<std::uint64_t> keys = patch.keys(work);
  for (std::size_t place = 0; place < keys.size(); ++place)
  {
    add(keys[place], place);
  }
  return all;
}

void MeshWatch::check(const std::vector<Patch>& patches, const std::string& array, double time,
                      const Processes& processes, const Work& work)
{
  std::vector<Index> sizes;
  std::vector<vtkMTimeType> stamps;
  for (const Patch& patch : patches)
  {
    sizes.insert(sizes.end(),
                 {patch.block, patch.data->GetNumberOfPoints(), patch.data->GetNumberOfCells()});
    stamps.push_back(geometryStampOf(patch.data));
  }
  const bool isFirst = std::isnan(firstTime_);
  if (!isFirst && sizes != sizes_)
  {
    throw Error("The mesh, or the part of it that has \"", array, "\", differs between the times ",
                firstTime_, " and ", time,
                ". Put the data on a fixed mesh with Resample With Dataset, or set TimeRange.");
  }
  if (stamps != stamps_ || std::count(stamps.begin(), stamps.end(), 0) > 0)
  {
    latest_ = {};
    for (const Patch& patch : patches)
    {
      const Marks own = marksOf(patch, work);
      latest_ = {latest_.ordered + own.ordered, latest_.unordered + own.unordered};
    }
    stamps_ = stamps;
  }
  if (isFirst)
  {
    firstTime_ = time;
    sizes_ = sizes;
    first_ = latest_;
  }
  // Places may also pass from one process to another.
  bool differs = false;
  std::uint64_t moved = 0;
  for (const Marks& change : processes.each(
           Marks{latest_.ordered - first_.ordered, latest_.unordered - first_.unordered}))
  {
    differs |= change.ordered != 0;
    moved += change.unordered;
  }
  if (differs && moved == 0)
  {
    throw Error("The ", !patches.empty() && patches[0].isOnCells ? "cells" : "points",
                " are renumbered between the times ", firstTime_, " and ", time,
                ", which would mix their histories. Put the data on a fixed mesh with Resample "
                "With Dataset, or set TimeRange.");
  }
  hasMoved_ |= differs;
}

} // namespace ordinal
