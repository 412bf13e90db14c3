#include "Core/Ordinal/IdTable.h"

namespace ordinal
{

Index IdTable::insert(PartitionId id)
{
  if (2 * size_ >= static_cast<Index>(cells_.size()))
  {
    std::vector<Cell> old(2 * cells_.size());
    old.swap(cells_);
    --shift_;
    for (const Cell& cell : old)
    {
      if (cell.number >= 0)
      {
        cells_[finder().cellOf(cell.id)] = cell;
      }
    }
  }
  cells_[finder().cellOf(id)] = {id, size_};
  return size_++;
}

} // namespace ordinal
