#pragma once

#include "Core/Profile/Cleaning.h"

namespace ordinal
{

/// How often `x` turns back by more than `prominence`, which it does twice a cycle.
double swingsOf(Span<const double> x, double prominence);

/// The mean number of samples from one peak of `x` to the next, counting the peaks that stand out
/// of the `noise` and are more than a ripple. NaN with fewer than two.
double meanPeakDistance(Span<const double> x, double noise);

/// The same after smoothing, or the distance between pulses where there is a train of those. Unlike
/// a correlation time, it follows the fast oscillation where there is a slow one too.
double cycleLengthOf(Span<const double> x, const Cleaning& cleaning);
double cycleLengthOf(Span<const double> x);

/// Peaks that are closer than this cannot be told from noise.
constexpr double fewestSamplesPerCycle = 6;

} // namespace ordinal
