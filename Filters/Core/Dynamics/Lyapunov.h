#pragma once

#include "Core/Sections/Periodicity.h"
#include "Core/Sections/Sections.h"

#include <string>

namespace ordinal
{

/// The largest Lyapunov exponent, in nats per unit of time, with its 95% interval.
struct Exponent
{
  double value = missing;
  double lower = missing;
  double upper = missing;
  std::string reason; ///< Why it cannot be relied on; empty when it can.
};

/// The mean of ln|f'| along the returns of one section, over the mean return time. It is 0 for a
/// periodic signal, and NaN where the map has no slope to measure.
Exponent lyapunovExponent(const ScoredReturns& map, const Scales& scales, Index iterate = 1);

/// The same for each section.
std::vector<Exponent> exponentsOf(const ReturnMaps& maps, const Scales& scales, Index iterate,
                                  const Work& work);

/// Why these returns are no curve with a scatter up to `mostScatter`; empty when they are.
std::string whyNoCurve(const ScoredReturns& map, double mostScatter);

} // namespace ordinal
