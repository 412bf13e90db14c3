#pragma once

#include "Core/Signal/Samples.h"

namespace ordinal
{

/// Writes the held samples of `x` to `filtered`, without what has a period under `period` samples.
/// The filter is a sinc under a Blackman window of eight such periods, so it shifts nothing, passes
/// periods from 1.5 times that and stops those under 0.75. Each stretch between gaps is continued
/// by its point reflection. The time taken does not depend on the period.
void lowPass(const Samples& x, double period, Span<double> filtered);
std::vector<double> lowPass(Span<const double> x, double period);

} // namespace ordinal
