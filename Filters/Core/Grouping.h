#pragma once

#include "Core/Pattern.h"

#include <vector>

namespace ordinal
{

/// Samples sorted by partition. Its size follows the patterns seen, never m!.
struct Grouping
{
  std::vector<PartitionId> ids; ///< The partitions seen, ascending.
  std::vector<Index> starts;    ///< Where each one's samples start, and then the end.
  std::vector<Index> samples;   ///< In time order within a partition.

  Index size() const { return static_cast<Index>(ids.size()); }
  Span<const Index> samplesOf(Index group) const
  {
    return {samples.data() + starts[group], starts[group + 1] - starts[group]};
  }
};

/// Groups the samples that start a valid window.
Grouping groupByPartition(Span<const PartitionId> ids);

} // namespace ordinal
