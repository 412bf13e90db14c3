#pragma once

#include "Core/Ordinal/Pattern.h"
#include "Core/Signal/Samples.h"

#include <optional>

namespace ordinal
{

/// A moment `share` of the way from sample `from` to the next.
struct Instant
{
  Index from = 0;
  double share = 0;
};

/// When the window crosses into partition `id`, which it enters at `sample` from `previous`: the
/// moment at which the last pair of its values that was out of order swaps.
Instant crossingOf(const Samples& x, const Window& window, Index sample, PartitionId previous,
                   PartitionId id);

/// The top of a peak: one sample, or several that are equal.
struct Peak
{
  Index first = 0;
  Index last = 0;

  Index middle() const { return (first + last) / 2; }
};

/// The peak whose top starts at x[i], if there is one: within `memory` samples to both sides, the
/// signal falls by more than `prominence` before it is higher again or has a gap. A `sign` of -1
/// finds troughs. `x` reaches `memory` samples to both sides.
std::optional<Peak> peakAt(Span<const double> x, Index i, double sign, double prominence,
                           Index memory);

/// Whether the signal rises through `level` on the step to x[i], or with a `sign` of -1 falls: the
/// last such step on its way from `hysteresis` before the level to `hysteresis` beyond it. `x`
/// reaches `memory` samples to both sides.
bool passesAt(Span<const double> x, Index i, double sign, double level, double hysteresis,
              Index memory);

/// When the interpolated signal is highest. A top of over two samples is clipped, and gives its
/// middle.
Instant summitOf(const Samples& x, const Peak& peak, double sign);

} // namespace ordinal
