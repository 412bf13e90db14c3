#pragma once

#include "Core/Ordinal/Pattern.h"

namespace ordinal
{

/// How far hysteresis and the search for a peak look to either side. A bound lets threads and
/// processes work apart and still agree.
inline Index memoryOf(const Window& window)
{
  return std::max<Index>(1024, 16 * window.span());
}

/// Corrects `ids`, the plain ids of the windows that start at x[first] and after, so that two
/// values of a window swap their order only on the way from differing by more than `threshold` one
/// way to differing by more the other way. Each pair has its own hysteresis, so a thin partition
/// between two swaps survives, as it would not under one threshold on the whole pattern.
///
/// `x` reaches memoryOf(window) + 1 samples before the first window and after the last.
void applyHysteresis(Span<const double> x, Index first, const Window& window, double threshold,
                     Span<PartitionId> ids);

} // namespace ordinal
