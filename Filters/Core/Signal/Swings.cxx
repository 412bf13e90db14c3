#include "Core/Signal/Swings.h"

namespace ordinal
{

double prominenceOf(double deviation, double noise)
{
  constexpr double rippleShare = 0.1;
  constexpr double noiseDeviations = 5; // Noise alone seldom swings further within a cycle.
  return std::max(rippleShare * deviation, noiseDeviations * noise);
}

double meanPeakDistance(Span<const double> x, double noise)
{
  const std::vector<double> finite = finiteOf(x);
  const double swings = swingsOf(x, prominenceOf(deviationOf(finite), noise));
  return swings >= 4 ? 2 * static_cast<double>(finite.size()) / swings : missing;
}

} // namespace ordinal
