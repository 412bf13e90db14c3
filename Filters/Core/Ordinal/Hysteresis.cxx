#include "Core/Ordinal/Hysteresis.h"

#include <cmath>
#include <vector>

namespace ordinal
{
namespace
{

using Flags = std::vector<std::uint8_t>;

/// For each t, whether x[t + lag] counts as below x[t].
Flags settledComparisons(Span<const double> x, Index lag, double threshold, Index memory)
{
  const Index size = x.size() - lag;
  const auto fall = [&](Index t) { return t >= 0 && t < size ? x[t] - x[t + lag] : missing; };
  Flags below(size);
  for (Index t = 0; t < size; ++t)
  {
    if (!(std::abs(fall(t)) <= threshold))
    {
      below[t] = fall(t) > 0 ? 1 : 0;
      continue;
    }
    const Index begin = t;
    Index falls = 0;
    for (; std::abs(fall(t)) <= threshold; ++t)
    {
      falls += fall(t) > 0 ? 1 : 0;
    }
    // A doubtful stretch beside a gap takes the order on its other side. Values that stay in doubt
    // for long are tied.
    const double before = std::isfinite(fall(begin - 1)) ? fall(begin - 1) : fall(t);
    const double after = std::isfinite(fall(t)) ? fall(t) : before;
    if (t - begin <= memory && std::isfinite(before))
    {
      // One swap, placed so that each order keeps its number of samples.
      const Index swap = begin + (before > 0 ? falls : t - begin - falls);
      std::fill(below.begin() + begin, below.begin() + swap, before > 0);
      std::fill(below.begin() + swap, below.begin() + t, after > 0);
    }
    --t;
  }
  return below;
}

/// Orders a window by how many values each is above. Comparisons that go round in a circle tie in
/// that count, and are left to the values.
PartitionId idFrom(const std::vector<Flags>& below, Span<const double> x, Index t,
                   const Window& window)
{
  std::array<std::pair<int, double>, maximumOrder> heights{};
  for (int i = 0; i < window.order; ++i)
  {
    heights[i].second = x[t + i * window.delay];
    for (int later = i + 1; later < window.order; ++later)
    {
      ++heights[below[later - i][t + i * window.delay] != 0 ? i : later].first;
    }
  }
  return lehmerCode(heights.data(), window.order);
}

} // namespace

void applyHysteresis(Span<const double> x, Index first, const Window& window, double threshold,
                     Span<PartitionId> ids)
{
  std::vector<Flags> below(window.order);
  Flags changed(ids.size());
  for (int apart = 1; apart < window.order; ++apart)
  {
    const Index lag = apart * window.delay;
    below[apart] = settledComparisons(x, lag, threshold, memoryOf(window));
    for (Index t = first; t < first + ids.size() + window.span() - lag; ++t)
    {
      if ((below[apart][t] != 0) == (x[t + lag] < x[t]))
      {
        continue;
      }
      for (int i = 0; i + apart < window.order; ++i)
      {
        const Index k = t - first - i * window.delay;
        if (k >= 0 && k < ids.size())
        {
          changed[k] = 1;
        }
      }
    }
  }
  for (Index k = 0; k < ids.size(); ++k)
  {
    if (changed[k] != 0 && ids[k] != noWindow)
    {
      ids[k] = idFrom(below, x, first + k, window);
    }
  }
}

} // namespace ordinal
