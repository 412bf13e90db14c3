#pragma once

#include "Plain/Span.h"

#include <vector>

namespace ordinal
{

/// As many times as there are in `times`, in equal steps from its first to its last. Throws unless
/// they are finite and rise.
std::vector<double> evenStepsOver(Span<const double> times);

/// The values at the `wanted` times, by the cubic through the four nearest samples, or by a line
/// beside a gap. Where the samples lie much further apart than before and after, there is a gap.
void interpolateInTime(Span<const double> times, Span<const double> values,
                       Span<const double> wanted, Span<double> out);

} // namespace ordinal
