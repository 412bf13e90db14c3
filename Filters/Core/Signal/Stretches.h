#pragma once

#include "Core/Signal/Samples.h"

namespace ordinal
{

/// The stretches without a gap, in order.
std::vector<Range> stretchesOf(Span<const double> x);

/// Draws a line across each gap of up to `longest` values.
void drawLinesAcross(std::vector<double>& values, Index longest);

/// How much of a series can be used.
struct Coverage
{
  Index samples = 0;   ///< That are no gap.
  Index stretches = 0; ///< That they lie in.
};

Coverage coverageOf(const Samples& x);

/// The samples from the first to the last whose time lies from `start` to `end`. Both 0 is all.
/// Throws when there is none.
Range samplesBetween(const Samples& time, double start, double end);

} // namespace ordinal
