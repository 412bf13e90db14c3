#pragma once

#include "Plain/Span.h"

namespace ordinal
{

/// The mean number of samples from one peak of `x` to the next, counting the peaks that stand out
/// of the `noise` and are more than a ripple. NaN with fewer than two.
double meanPeakDistance(Span<const double> x, double noise);

/// The same after smoothing, with the noise estimated. Unlike a correlation time, it follows the
/// fast oscillation where there is a slow one too.
double cycleLengthOf(Span<const double> x);

/// Peaks that are closer than this cannot be told from noise.
constexpr double fewestSamplesACycle = 6;

} // namespace ordinal
