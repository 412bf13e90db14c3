#pragma once

#include "Plain/Span.h"

#include <vector>

namespace ordinal
{

/// One passage through a section.
struct Visit
{
  Index sample = 0;
  Index segment = 0; ///< Changes at every gap; no return reaches across one.
  double value = 0;
  double time = 0;
  double position = 0; ///< Its instant, in samples.
};

/// A point of a return map.
struct Return
{
  Index sample = 0; ///< Of the visit that it starts from.
  double value = 0;
  double nextValue = 0;
  double time = 0;
  double returnTime = 0;
};

/// Times that were saved with few digits still add up to within this share of a return.
constexpr double slackOfReturn = 0.01;

/// The number of gaps before `sample`.
Index segmentOf(Span<const Index> gaps, Index sample);

/// Appends the pairs of each visit with the `iterate`-th after it in the same segment, leaving out
/// those with a missing value at either end.
void appendReturns(Span<const Visit> visits, Index iterate, std::vector<Return>& returns);

/// The mean of the return times that are known; NaN when there is none.
double meanReturnTime(Span<const Return> returns);

} // namespace ordinal
