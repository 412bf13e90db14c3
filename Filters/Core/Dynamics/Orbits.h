#pragma once

#include "Core/Sections/Periodicity.h"
#include "Core/Sections/Sections.h"

#include <string>

namespace ordinal
{

/// A periodic orbit of a return map.
struct Orbit
{
  std::vector<double> values; ///< At its returns, from the one that `samples` starts at.
  double duration = 0;
  double multiplier = missing; ///< The product of the slopes; unknown for a periodic signal.
  double closure = 0; ///< How far `samples` ends from its start, over the range of the values.
  Range samples;      ///< The stretch of data that follows it best.

  Index period() const { return static_cast<Index>(values.size()); }
};

struct Orbits
{
  std::vector<Orbit> found; ///< By period, and then by duration.
  std::string whyNone;      ///< Empty unless the map cannot be searched.
};

constexpr int longestOrbit = 12;

/// The primitive orbits of one section that the data comes close to, each once. Stretches that
/// nearly close are refined by Newton's method on local fits of the map and of the return time.
Orbits periodicOrbits(const ScoredReturns& map, const Scales& scales, int maximumPeriod);

/// The same for each section.
std::vector<Orbits> orbitsOf(const ReturnMaps& maps, const Scales& scales, int maximumPeriod,
                             const Work& work);

} // namespace ordinal
