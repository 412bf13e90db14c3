#pragma once

#include "Core/Sections/ReturnMap.h"

namespace ordinal
{

/// What the values of a map are measured against, in their own units.
struct Scales
{
  double deviation = 0; ///< Of the signal.
  double noise = 0;     ///< That remains after smoothing; 0 when it is not known.
  double jitter = 0;    ///< How far taking a crossing at a window can move its value.
  Index stride = 1;
};

/// The deviation of `x`, and the jitter of crossings that are taken at every `stride`-th sample.
Scales scalesOf(Span<const double> x, Index stride);

/// For each return, how many returns follow one another without a gap, from it on.
std::vector<Index> unbrokenFrom(Span<const Return> returns, Index iterate = 1);

/// Whether the values wander: each is near the last, and the step between them does not depend on
/// where they are. The map is then the diagonal, and shows a drift and not the system.
bool wanders(Span<const Return> returns);

/// After how many returns the values of a map repeat, as far as they can be measured.
struct Period
{
  Index returns = 0;    ///< 0 when they do not within 32.
  bool isExact = false; ///< Otherwise noise or coarse sampling may hide narrow bands of chaos.
};

Period periodOf(Span<const Return> returns, const Scales& scales, Index iterate = 1);

} // namespace ordinal
