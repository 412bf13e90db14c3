#include "Bridge/Series.h"

#include "Bridge/Arrays.h"
#include "Plain/Error.h"

#include <vtkDataSet.h>
#include <vtkInformation.h>
#include <vtkTable.h>

namespace ordinal
{
namespace
{

struct Holding
{
  Index samples = 0;
  bool isSeries = true;
  bool isLine = true; ///< Not a grid of several dimensions, nor a mesh with ghost points.
  bool isGrid = false;
  Index gridStart = 0;
};

Holding holdingOf(vtkDataObject* data)
{
  Holding holding;
  if (!data)
  {
    return holding;
  }
  holding.isSeries = vtkTable::SafeDownCast(data) || vtkDataSet::SafeDownCast(data);
  holding.samples = holding.isSeries ? lengthOf(data) : 0;
  if (data->GetExtentType() == VTK_3D_EXTENT)
  {
    const int* extent = data->GetInformation()->Get(vtkDataObject::DATA_EXTENT());
    holding.isGrid = true;
    holding.isLine = false;
    for (int axis = 0; axis < 3; ++axis)
    {
      holding.isLine |= extent[2 * axis + 1] - extent[2 * axis] + 1 == holding.samples;
      holding.gridStart += extent[2 * axis];
    }
  }
  else
  {
    holding.isLine = !data->GetGhostArray(vtkDataObject::POINT);
  }
  return holding;
}

} // namespace

Series::Series(vtkDataObject* data, const Processes& processes, const Work& work)
    : data(data), piece(0)
{
  const Holding mine = holdingOf(data);
  if (!mine.isSeries)
  {
    throw Error("The input is a ", data->GetClassName(),
                ". Give a table, a data set, or a multiblock of them.");
  }
  const auto all = processes.each(mine);
  const auto holders =
      std::count_if(all.begin(), all.end(), [](const Holding& one) { return one.samples > 0; });
  Index origin = 0;
  for (int rank = 0; rank < processes.count(); ++rank)
  {
    const Holding& one = all[rank];
    origin = piece.size == 0 ? one.gridStart : origin;
    // The pieces of a grid repeat the points at their boundaries.
    const Index begin = one.isGrid && one.samples > 0 ? one.gridStart - origin : piece.size;
    if (holders > 1 && one.samples > 0 && (!one.isLine || begin < 0 || begin > piece.size))
    {
      throw Error("The input is split over ", holders,
                  " MPI ranks in pieces that do not follow one another. Give a table or a line, or "
                  "run ParaView without MPI.");
    }
    const Index end = std::max(begin + one.samples, piece.size);
    if (rank == processes.index())
    {
      piece.held = {begin, begin + one.samples};
      piece.own = {piece.size, end};
    }
    piece.size = end;
  }
  piece.processes = &processes;
  piece.work = work;
}

} // namespace ordinal
