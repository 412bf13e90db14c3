#include "Core/Signal/Swings.h"

namespace ordinal
{

double meanPeakDistance(Span<const double> x, double noise)
{
  constexpr double rippleShare = 0.1;   // Of the signal's deviation.
  constexpr double noiseDeviations = 5; // Noise alone seldom swings further within a cycle.
  const std::vector<double> finite = finiteOf(x);
  const double prominence = std::max(rippleShare * deviationOf(finite), noiseDeviations * noise);
  const double swings = swingsOf(x, prominence);
  return swings >= 4 ? 2 * static_cast<double>(finite.size()) / swings : missing;
}

} // namespace ordinal
