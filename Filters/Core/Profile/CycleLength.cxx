#include "Core/Profile/CycleLength.h"

#include "Core/Profile/Pulses.h"
#include "Plain/Statistics.h"

namespace ordinal
{

double swingsOf(Span<const double> x, double prominence)
{
  double turns = 0;
  double direction = 1;
  double extreme = missing;
  for (const double value : x)
  {
    if (!isFinite(value))
    {
      extreme = missing;
      continue;
    }
    if (direction * (extreme - value) > prominence)
    {
      direction = -direction;
      ++turns;
    }
    extreme = direction * (extreme - value) > 0 ? extreme : value;
  }
  return turns;
}

double meanPeakDistance(Span<const double> x, double noise)
{
  constexpr double rippleShare = 0.1;   // Of the signal's deviation.
  constexpr double noiseDeviations = 5; // Noise alone seldom swings further within a cycle.
  const std::vector<double> finite = finiteOf(x);
  const double prominence = std::max(rippleShare * deviationOf(finite), noiseDeviations * noise);

  const double swings = swingsOf(x, prominence);
  return swings >= 4 ? 2 * static_cast<double>(finite.size()) / swings : missing;
}

double cycleLengthOf(Span<const double> x, const Cleaning& cleaning)
{
  const std::vector<double> smoothed = smooth(x, cleaning.smoothing);
  if (const auto pulses = pulsesOf(smoothed))
  {
    return 2 * static_cast<double>(finiteOf(smoothed).size()) /
           swingsOf(smoothed, pulses->prominence);
  }
  return meanPeakDistance(smoothed, cleaning.residual);
}

double cycleLengthOf(Span<const double> x)
{
  return cycleLengthOf(x, chooseCleaning(x));
}

} // namespace ordinal
