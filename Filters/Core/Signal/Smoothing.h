#pragma once

#include "Core/Signal/Samples.h"

#include <vector>

namespace ordinal
{

/// A Savitzky-Golay filter: each value is replaced by that of the least-squares polynomial through
/// the `length` samples around it. A length of 1 changes nothing.
struct Smoothing
{
  Index length = 1; ///< Odd.
  int degree = 3;

  /// The weights of the samples around a value.
  std::vector<double> weights() const;
};

/// Throws unless the length is odd, and is 1 or long enough for the degree to smooth anything.
void requireValid(const Smoothing& smoothing);

/// Smooths the held samples of `x`. Beside a gap or an end, the nearest complete window's
/// polynomial is used; a stretch shorter than a window gets one of its own. Gaps stay gaps.
void smooth(const Samples& x, const Smoothing& smoothing, Span<double> smoothed);
std::vector<double> smooth(Span<const double> x, const Smoothing& smoothing);

} // namespace ordinal
