#pragma once

#include "Plain/Span.h"

#include <vector>

namespace ordinal
{

/// The sizes of a weighted sum of samples `step` apart, at up to 2^15 places. The weights add up to
/// 0.
std::vector<double> sizesOf(const std::vector<double>& weights, Span<const double> x, Index step);

/// The sizes of the sixth differences of samples `step` apart, scaled so that white noise gives its
/// own. They cancel a signal that is smooth over that step. When the step doubles, what is left of
/// such a signal grows up to 64 times, white noise not at all, and a random walk by less than 2.
std::vector<double> roughnessOf(Span<const double> x, Index step);

/// The deviation of white noise that is usually as rough.
double usualRoughnessOf(Span<const double> x, Index step = 1);

/// Growth by this factor, as the step doubles, shows a smooth signal.
constexpr double smoothGrowth = 2;

} // namespace ordinal
