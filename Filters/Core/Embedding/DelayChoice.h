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

/// That delay, unless it follows a slow motion and would skip a faster oscillation that rides on
/// it. Then it is a quarter of the fast cycle.
DelayChoice chooseEmbeddingDelay(Span<const double> x);

/// A map has no time between its samples to choose from.
inline DelayChoice delayOfMap()
{
  return {1, false, "the series is an iterated map", {}, {}};
}

/// The shortest delay with which a window of `order` values spans that embedding delay, a quarter
/// of a cycle or so.
DelayChoice chooseWindowDelay(Span<const double> x, int order);

} // namespace ordinal
