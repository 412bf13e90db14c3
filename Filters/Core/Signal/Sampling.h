#pragma once

#include "Core/Signal/Samples.h"

#include <vector>

namespace ordinal
{

/// Times from 0, `step` apart.
Samples evenTimes(const Piece& piece, double step);

/// Whether time rises in steps that differ by at most 2% of their mean, or by at most 15% in the
/// way that the steps of an even clock do once it is saved with few digits.
bool isEvenlySampled(const Samples& time);

/// What automatic choices look at, so that they take the same time on any series: the series itself
/// up to 2^17 samples, or else four blocks spread over it, each starting on a finite sample, with a
/// gap between them.
std::vector<double> excerptOf(const Samples& x);

} // namespace ordinal
