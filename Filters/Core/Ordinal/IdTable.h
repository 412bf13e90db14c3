#pragma once

#include "Core/Ordinal/Pattern.h"

#include <vector>

namespace ordinal
{

/// Numbers ids from 0 as they are first seen. It is asked once a sample, where std::unordered_map
/// would take most of a filter's time. Its size follows the ids seen, never m!.
class IdTable
{
  struct Cell
  {
    PartitionId id = std::numeric_limits<PartitionId>::min();
    Index number = -1;
  };

public:
  /// Looks ids up from registers, in a tight loop. It is valid until the next new id is added.
  struct Finder
  {
    const Cell* cells;
    int shift;

    /// Fibonacci hashing, with linear probing.
    std::size_t cellOf(PartitionId id) const
    {
      std::size_t cell = static_cast<std::uint64_t>(id) * 0x9E3779B97F4A7C15U >> shift;
      while (__builtin_expect(cells[cell].id != id, 0) && cells[cell].number >= 0)
      {
        cell = (cell + 1) & (~std::size_t{0} >> shift);
      }
      return cell;
    }
    Index operator()(PartitionId id) const { return cells[cellOf(id)].number; }
  };

  Finder finder() const { return {cells_.data(), shift_}; }

  /// The number of `id`, or -1.
  Index find(PartitionId id) const { return finder()(id); }

  /// The number of `id`, which is added if it is new.
  Index add(PartitionId id)
  {
    const Index number = find(id);
    return number >= 0 ? number : insert(id);
  }

  Index size() const { return size_; }

private:
  Index insert(PartitionId id);

  /// So many cells that the ids of a smooth signal rarely collide.
  int shift_ = 64 - 13;
  std::vector<Cell> cells_ = std::vector<Cell>(std::size_t{1} << (64 - shift_));
  Index size_ = 0;
};

} // namespace ordinal
