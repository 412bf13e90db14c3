#pragma once

#include "Plain/Span.h"

#include <Eigen/Core>

#include <vector>

namespace ordinal
{

struct Tone
{
  double frequency; ///< In cycles a value.
  double power;     ///< Its variance.
  double phase = 0; ///< Of its cosine, at the first value.
};

/// Steady tones, fitted to one part of a signal and judged on another.
struct ToneFit
{
  std::vector<Tone> tones;    ///< In the order in which they were found.
  std::vector<double> misses; ///< What they leave of the other part.
  double firstShare = 0;      ///< Of its variance, that the first tone alone forecasts.
  double level = 0;           ///< That they swing about.

  /// Their sum, also beyond the signal.
  Eigen::VectorXd valuesIn(Range places) const;
};

/// Takes the highest peak of the spectrum from the `fitted` values again and again, for as long as
/// that helps to forecast the `judged` ones. `x` has no gaps.
ToneFit tonesOf(Span<const double> x, Range fitted, Range judged, std::size_t most = 40);

/// The variance that is left when each value is forecast by those of the nearby phases,
/// in a cycle of this `frequency`. That allows any shape, however it is sampled. The largest
/// misses, which are those beside a jump, are left out, as many as the share `excused`.
double leftByCycle(Span<const double> x, double frequency, double excused = 0);

} // namespace ordinal
