#include "Core/Entropy.h"

#include "Core/Partition.h"

#include <cmath>

namespace ordinal
{
namespace
{

/// How often each pattern occurs, ascending, so that equal distributions give equal sums whatever
/// their patterns.
std::vector<Index> sortedCounts(std::vector<PartitionId>& patterns, int order)
{
  std::vector<Index> counts;
  if (factorial(order) <= static_cast<Index>(patterns.size()))
  {
    counts.resize(factorial(order));
    for (const PartitionId pattern : patterns)
    {
      ++counts[pattern];
    }
    counts.erase(std::remove(counts.begin(), counts.end(), 0), counts.end());
  }
  else
  {
    std::sort(patterns.begin(), patterns.end());
    for (auto first = patterns.begin(); first != patterns.end();)
    {
      const auto last = std::upper_bound(first, patterns.end(), *first);
      counts.push_back(last - first);
      first = last;
    }
  }
  std::sort(counts.begin(), counts.end());
  return counts;
}

/// -sum K p log2(K p), with K = part / whole.
double scaledEntropy(const std::vector<Index>& counts, Index transitions, Index part, Index whole)
{
  if (part == 0)
  {
    return 0;
  }
  const double scale = static_cast<double>(part) / static_cast<double>(whole);
  double sum = 0; // 0 - 0 is +0, so the result is never -0.
  for (const Index count : counts)
  {
    const double share = scale * (static_cast<double>(count) / static_cast<double>(transitions));
    sum -= share * std::log2(share);
  }
  return sum;
}

} // namespace

std::vector<PartitionEntropy> partitionEntropies(Span<const double> x, const Grouping& groups,
                                                 Span<const std::uint8_t> isEntrance,
                                                 const Window& subWindow)
{
  const auto windows = static_cast<Index>(groups.samples.size());
  const Index entrances =
      std::count_if(isEntrance.begin(), isEntrance.end(), [](auto mark) { return mark != 0; });

  std::vector<PartitionEntropy> result(groups.size());
  std::vector<double> joined;
  std::vector<PartitionId> patterns;
  for (Index group = 0; group < groups.size(); ++group)
  {
    PartitionEntropy& partition = result[group];
    const auto samples = groups.samplesOf(group);
    partition.occurrences = samples.size();
    for (const Index sample : samples)
    {
      partition.entrances += isEntrance[sample] != 0 ? 1 : 0;
    }
    if (samples.size() - subWindow.span() < 2)
    {
      continue;
    }

    joined.resize(samples.size() - 1);
    std::transform(samples.begin(), samples.end() - 1, joined.begin(),
                   [&](Index sample) { return x[sample]; });
    patterns.resize(joined.size());
    encode(joined, subWindow, patterns);
    patterns.erase(std::remove(patterns.begin(), patterns.end(), noWindow), patterns.end());

    const auto transitions = static_cast<Index>(patterns.size());
    const auto counts = sortedCounts(patterns, subWindow.order);
    partition.entropy = scaledEntropy(counts, transitions, 1, 1);
    partition.weighted = scaledEntropy(counts, transitions, partition.occurrences, windows);
    partition.weightedTransition =
        scaledEntropy(counts, transitions, partition.entrances, entrances);
  }
  return result;
}

} // namespace ordinal
