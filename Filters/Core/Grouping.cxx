#include "Core/Grouping.h"

#include <numeric>

namespace ordinal
{

Grouping groupByPartition(Span<const PartitionId> ids)
{
  Grouping groups;
  groups.samples.reserve(ids.size());
  PartitionId largest = 0;
  for (Index i = 0; i < ids.size(); ++i)
  {
    if (ids[i] >= 0)
    {
      groups.samples.push_back(i);
      largest = std::max(largest, ids[i]);
    }
  }

  // A radix sort is stable, which keeps time order, and takes one pass up to order 6.
  constexpr int bits = 11;
  constexpr PartitionId mask = (1 << bits) - 1;
  std::vector<Index> sorted(groups.samples.size());
  for (int shift = 0; shift < 64 && (largest >> shift) > 0; shift += bits)
  {
    std::vector<Index> next(mask + 2);
    for (const Index sample : groups.samples)
    {
      ++next[((ids[sample] >> shift) & mask) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const Index sample : groups.samples)
    {
      sorted[next[(ids[sample] >> shift) & mask]++] = sample;
    }
    groups.samples.swap(sorted);
  }

  const auto count = static_cast<Index>(groups.samples.size());
  for (Index k = 0; k < count; ++k)
  {
    const PartitionId id = ids[groups.samples[k]];
    if (groups.ids.empty() || groups.ids.back() != id)
    {
      groups.ids.push_back(id);
      groups.starts.push_back(k);
    }
  }
  groups.starts.push_back(count);
  return groups;
}

} // namespace ordinal
