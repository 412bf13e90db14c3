#pragma once

#include "Core/Signal/Samples.h"

#include <cmath>
#include <vector>

namespace ordinal
{

/// Times from 0, `step` apart.
Samples evenTimes(const Piece& piece, double step);

/// Whether time rises in steps that differ by at most 2% of their mean, or by at most 15% in the
/// way that the steps of an even clock do once it is saved with few digits.
bool isEvenlySampled(const Samples& time);

/// The whole series if it has up to `limit` samples, or else up to four blocks of that many in all,
/// which are spread from its first finite sample to its last, and each start on one. If those two
/// are near enough, one block holds all between them.
std::vector<Range> blocksOf(const Samples& x, Index limit);

/// The values in the blocks, on all processes. Where there are several, a gap follows each.
std::vector<double> valuesIn(const Samples& x, const std::vector<Range>& blocks);

/// Where a sample lies among those values; NaN when it is in no block.
double placeIn(const std::vector<Range>& blocks, Index sample);

/// The `k`th of some places below `size` that no cycle falls in step with, by the golden ratio.
inline Index offBeat(Index k, Index size)
{
  constexpr double golden = 0.6180339887498949;
  return static_cast<Index>(std::fmod(static_cast<double>(k) * golden, 1) *
                            static_cast<double>(size));
}

constexpr Index mostInExcerpt = Index{1} << 17;

/// What automatic choices look at, so that they take the same time on any series.
std::vector<double> excerptOf(const Samples& x);

} // namespace ordinal
