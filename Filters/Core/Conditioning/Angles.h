#pragma once

#include "Core/Signal/Samples.h"

namespace ordinal
{

/// For a setting of the period of an angle.
constexpr double recogniseAngle = -1;

/// The period with which `x` wraps, or 0 if it is no angle. An angle jumps by its whole range, and
/// runs on smoothly once that is taken out. `setting` is the answer unless it is recogniseAngle.
double anglePeriodOf(const Samples& x, double setting);

/// Writes the held samples of `x` to `unwrapped`, with whole periods added so that no step is over
/// half of one. Returns the number of turns over which it then ranges, to within one.
double unwrap(const Samples& x, double period, Span<double> unwrapped);

/// Writes the rate at which an unwrapped angle turns, per unit of time.
void rateOf(const Samples& angle, const Samples& time, Span<double> rate);

} // namespace ordinal
