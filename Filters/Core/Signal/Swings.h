#pragma once

#include "Plain/Span.h"
#include "Plain/Statistics.h"

namespace ordinal
{

/// Calls `action(i, sign)` for each extreme x[i] from which `x` turns back by more than
/// `prominence`. The sign is 1 at a top and -1 at a bottom. The two alternate, and a top is sought
/// first.
template <class Action>
void forEachSwing(Span<const double> x, double prominence, const Action& action)
{
  double sign = 1;
  for (Index i = 0, extreme = -1; i < x.size(); ++i)
  {
    if (!isFinite(x[i]) || extreme < 0)
    {
      extreme = isFinite(x[i]) ? i : -1;
      continue;
    }
    const double retreat = sign * (x[extreme] - x[i]);
    if (retreat > prominence)
    {
      action(extreme, sign);
      sign = -sign;
    }
    extreme = retreat < 0 || retreat > prominence ? i : extreme;
  }
}

/// How often that happens, which is twice a cycle.
inline double swingsOf(Span<const double> x, double prominence)
{
  double swings = 0;
  forEachSwing(x, prominence, [&](Index, double) { ++swings; });
  return swings;
}

/// How far a peak must stand out to be more than a ripple, or than `noise` of that deviation.
double prominenceOf(double deviation, double noise);

/// The mean number of samples from one peak of `x` to the next, counting the peaks that stand out
/// of the `noise` and are more than a ripple. NaN with fewer than two.
double meanPeakDistance(Span<const double> x, double noise);

/// Peaks that are closer than this cannot be told from noise.
constexpr double fewestSamplesPerCycle = 6;

} // namespace ordinal
