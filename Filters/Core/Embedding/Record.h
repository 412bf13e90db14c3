#pragma once

#include "Core/Signal/Samples.h"
#include "Core/Signal/SeriesKind.h"

#include <vector>

namespace ordinal
{

/// As much of a series as its dynamics are read from, at a rate that suits them. Its size is
/// bounded, so the work on it is too.
struct Record
{
  std::vector<double> values;
  double cycle = 1; ///< In values. For a map it is 1, and for a signal that has none, NaN.
  double samplesAValue = 1;
  double timeAValue = 1;
  double removedNoise = 0; ///< By reduceNoise(), as a share of the deviation.

  bool isFlow() const { return cycle != 1; }
};

/// The same on all processes. A jump in time counts as a gap.
Record recordOf(const Samples& x, const Samples& time, SeriesKind kind);

} // namespace ordinal
