#include "Core/Sampling.h"

#include <cmath>
#include <limits>

namespace ordinal
{
namespace
{

bool isFinite(double value)
{
  return std::isfinite(value);
}

} // namespace

bool isEvenlySampled(Span<const double> time)
{
  const Index first = std::find_if(time.begin(), time.end(), isFinite) - time.begin();
  Index last = time.size() - 1;
  while (last > first && !isFinite(time[last]))
  {
    --last;
  }
  if (last <= first)
  {
    return true;
  }
  const double step = (time[last] - time[first]) / static_cast<double>(last - first);
  double shortest = std::numeric_limits<double>::infinity();
  double longest = -shortest;
  double drift = 0;
  for (Index i = first + 1; i <= last; ++i)
  {
    if (isFinite(time[i]) && isFinite(time[i - 1]))
    {
      shortest = std::min(shortest, time[i] - time[i - 1]);
      longest = std::max(longest, time[i] - time[i - 1]);
      drift =
          std::max(drift, std::abs(time[i] - time[first] - step * static_cast<double>(i - first)));
    }
  }
  if (step <= 0)
  {
    return false;
  }
  // Rounding to a unit makes the steps differ by that unit, and moves no time by more than it.
  const double spread = longest - shortest;
  return spread <= 0.02 * step || (spread <= 0.15 * step && drift <= 1.01 * spread);
}

std::vector<double> excerptOf(Span<const double> x)
{
  constexpr Index limit = Index{1} << 17;
  constexpr Index blocks = 4;
  if (x.size() <= limit)
  {
    return {x.begin(), x.end()};
  }
  std::vector<double> excerpt;
  const double* end = x.begin();
  for (Index block = 0; block < blocks; ++block)
  {
    const double* from = std::max(end, x.begin() + block * (x.size() / blocks));
    const double* begin = std::find_if(from, x.end(), isFinite);
    end = begin + std::min<Index>(limit / blocks, x.end() - begin);
    excerpt.insert(excerpt.end(), begin, end);
    excerpt.push_back(std::numeric_limits<double>::quiet_NaN());
  }
  return excerpt;
}

} // namespace ordinal
