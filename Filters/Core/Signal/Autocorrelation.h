#pragma once

#include "Core/Signal/Fourier.h"

namespace ordinal
{

/// The autocorrelation of signals of one length, at each lag below that. It is normalised by the
/// squares of the very values that are paired, so it is 1 where they repeat (McLeod and Wyvill,
/// 2005). It is NaN where gaps or the ends leave under a quarter of the values paired.
class Autocorrelation
{
public:
  explicit Autocorrelation(Index size) : fourier_(fastSizeUpTo(2 * size + 8)) {}

  std::vector<double> of(Span<const double> x);

private:
  Fourier fourier_;
};

/// The lag of the highest value between each two dips below 0, up to the `longest`.
std::vector<Index> peaksOfAutocorrelation(const std::vector<double>& correlation, Index longest);

/// The lag, from the `shortest` to half their length, at which some signals differ least from
/// themselves; 0 where there is none.
Index likestLagOf(const std::vector<Span<const double>>& signals, Index shortest);

} // namespace ordinal
