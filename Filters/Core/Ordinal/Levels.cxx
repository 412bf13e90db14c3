#include "Core/Ordinal/Levels.h"

#include <numeric>

namespace ordinal
{

Levels rankIntoLevels(Span<const double> entropies, double gap)
{
  Levels result{std::vector<Index>(entropies.size()), std::vector<int>(entropies.size(), 1)};
  if (entropies.empty())
  {
    return result;
  }
  auto& order = result.bestFirst;
  std::iota(order.begin(), order.end(), 0);
  // At a high order most partitions are too rare to have any entropy, and need no sorting.
  const double lowest = *std::min_element(entropies.begin(), entropies.end());
  const auto rest = std::stable_partition(order.begin(), order.end(),
                                          [&](Index k) { return entropies[k] > lowest; });
  std::stable_sort(order.begin(), rest,
                   [&](Index a, Index b) { return entropies[a] > entropies[b]; });

  const double step = gap * (entropies[order.front()] - entropies[order.back()]);
  for (std::size_t k = 1; k < order.size(); ++k)
  {
    const bool starts = entropies[order[k - 1]] - entropies[order[k]] > step;
    result.level[order[k]] = result.level[order[k - 1]] + (starts ? 1 : 0);
  }
  return result;
}

} // namespace ordinal
