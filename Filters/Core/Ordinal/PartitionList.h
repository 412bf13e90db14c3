#pragma once

#include "Core/Ordinal/PatternSequence.h"

#include <vector>

namespace ordinal
{

/// A partition that occurs.
struct Partition
{
  PartitionId id = 0;
  Index entrances = 0;
  int rank = 0; ///< 0, like the level, when the partitions are not ranked.
  int level = 0;
};

/// What one pass over the entrances of a series finds.
struct PartitionList
{
  std::vector<Partition> partitions; ///< By id.
  std::vector<Index> gaps;           ///< The first of each run of invalid windows, ascending.

  /// The partition `id`, or null.
  const Partition* find(PartitionId id) const;
};

/// `ranks` and `levels` are those of the samples, or null.
PartitionList listPartitions(const PatternSequence& parts, const Samples* ranks,
                             const Samples* levels);

} // namespace ordinal
