#include "Core/Embedding/CycleLength.h"

#include "Core/Noise/Cleaning.h"
#include "Plain/Statistics.h"

namespace ordinal
{

double meanPeakDistance(Span<const double> x, double noise)
{
  constexpr double rippleShare = 0.1;   // Of the signal's deviation.
  constexpr double noiseDeviations = 5; // Noise alone seldom swings further within a cycle.
  const double prominence =
      std::max(rippleShare * deviationOf(finiteOf(x)), noiseDeviations * noise);

  double turns = 0;
  double samples = 0;
  double direction = 1;
  double extreme = missing;
  for (const double value : x)
  {
    if (!isFinite(value))
    {
      extreme = missing;
      continue;
    }
    ++samples;
    if (direction * (extreme - value) > prominence)
    {
      direction = -direction;
      ++turns;
    }
    extreme = direction * (extreme - value) > 0 ? extreme : value;
  }
  return turns >= 4 ? 2 * samples / turns : missing;
}

double cycleLengthOf(Span<const double> x)
{
  const Cleaning cleaning = chooseCleaning(x);
  return meanPeakDistance(smooth(x, cleaning.smoothing), cleaning.residual);
}

} // namespace ordinal
