#pragma once

#include "Plain/Span.h"

#include <string>
#include <vector>

namespace ordinal
{

struct DelayChoice
{
  Index delay = 1;
  bool isFallback = false;
  std::string criterion;                 ///< For users: how the delay was found.
  std::vector<double> mutualInformation; ///< In bits, by lag from 0.
  std::vector<double> autocorrelation;   ///< By lag from 0.
};

/// The first minimum of the mutual information between the signal and its delayed self, but no
/// later than the first zero or minimum of the autocorrelation. NaN and infinity are gaps.
DelayChoice decorrelationDelay(Span<const double> x);

} // namespace ordinal
