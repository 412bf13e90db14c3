#pragma once

#include "Plain/Random.h"
#include "Plain/Statistics.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

namespace ordinal
{

using Values = std::vector<double>;

/// The values of a function at 0, 1, 2 and so on, taken in that order.
inline Values sampled(Index count, const std::function<double(double)>& at)
{
  Values x(count);
  for (Index i = 0; i < count; ++i)
  {
    x[i] = at(static_cast<double>(i));
  }
  return x;
}

/// Each value replaced by `change(value, i)`.
inline Values changed(Values x, const std::function<double(double, Index)>& change)
{
  for (std::size_t i = 0; i < x.size(); ++i)
  {
    x[i] = change(x[i], static_cast<Index>(i));
  }
  return x;
}

inline Values differenceOf(const Values& a, const Values& b)
{
  return changed(a, [&](double value, Index i) { return value - b.at(i); });
}

inline Values firstOf(const Values& x, Index count)
{
  return {x.begin(), x.begin() + count};
}

/// The values at the indices that pass a test.
inline Values keptOf(const Values& x, const std::function<bool(Index)>& isKept)
{
  Values kept;
  for (std::size_t i = 0; i < x.size(); ++i)
  {
    if (isKept(static_cast<Index>(i)))
    {
      kept.push_back(x[i]);
    }
  }
  return kept;
}

inline Values thinned(const Values& x, Index step)
{
  return keptOf(x, [&](Index i) { return i % step == 0; });
}

inline Values joined(Values first, const Values& second)
{
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

///@{
/// NaN is left out.
inline double lowestOf(const Values& x)
{
  const Values finite = finiteOf(x);
  return finite.empty() ? missing : *std::min_element(finite.begin(), finite.end());
}

inline double highestOf(const Values& x)
{
  return -lowestOf(changed(x, [](double value, Index) { return -value; }));
}

inline double rangeOf(const Values& x)
{
  return highestOf(x) - lowestOf(x);
}

/// The deviation of the difference.
inline double errorOf(const Values& x, const Values& truth)
{
  return deviationOf(finiteOf(differenceOf(x, truth)));
}
///@}

/// `pace` is in radians a sample.
inline Values sineWave(Index count, double pace)
{
  return sampled(count, [&](double i) { return std::sin(pace * i); });
}

inline Values whiteNoise(Index count, int seed)
{
  Random random(seed);
  return sampled(count, [&](double) { return random.normal(); });
}

/// Each value plus `memory` times the result before it. A memory of 1 makes a walk of white noise.
inline Values accumulated(const Values& x, double memory = 1)
{
  double sum = 0;
  return changed(x, [&](double value, Index) { return sum = memory * sum + value; });
}

/// Adds Gaussian noise of a share of the deviation, white or with the lag-one correlation `memory`.
inline Values withNoise(const Values& x, double share, int seed = 0, double memory = 0)
{
  const Values noise = accumulated(whiteNoise(static_cast<Index>(x.size()), seed), memory);
  const double scale = share * deviationOf(x) / deviationOf(noise);
  return changed(x, [&](double value, Index i) { return value + scale * noise[i]; });
}

inline Values quantised(const Values& x, int bits = 8)
{
  const double low = lowestOf(x);
  const double step = rangeOf(x) / ((1 << bits) - 1);
  return changed(x, [&](double value, Index)
                 { return std::round((value - low) / step) * step + low; });
}

} // namespace ordinal
