#pragma once

#include "Plain/Statistics.h"

namespace ordinal
{

/// The extremes of the differences between neighbours, NaN left out.
Extremes stepsOf(Span<const double> values);

} // namespace ordinal
