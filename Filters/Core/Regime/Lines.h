#pragma once

#include "Core/Regime/Specimen.h"

#include <array>
#include <cmath>
#include <optional>

namespace ordinal
{

/// A spectrum that is all sharp lines, at the whole combinations of two frequencies.
struct Torus
{
  /// In cycles a value, the stronger first. A map that turns about one circle has 1 for the first.
  std::array<double, 2> frequencies;
  double share;  ///< Of the variance beyond white noise, that the lines hold.
  Index segment; ///< The number of values over which the lines are sharp.

  /// Whether the circle of a map is a plain sine or is gone round slowly, and so is likely to be
  /// the cycle of a flow.
  bool isTone;

  double rotationNumber() const { return std::fmod(frequencies[1] / frequencies[0], 1); }
};

struct Lines
{
  std::optional<Torus> torus;
  double strongest = 0; ///< The share of the variance in the strongest line that is sharp.
};

/// Looks at the whole of the first run, which is the longest, and then at ever shorter segments,
/// over which a wandering phase does not blur the lines. Each run that holds a segment adds to the
/// spectrum.
Lines linesOf(Span<const Run> runs, bool isKnownAsMap);

} // namespace ordinal
