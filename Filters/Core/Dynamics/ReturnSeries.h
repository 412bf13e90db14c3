#pragma once

#include "Core/Embedding/Record.h"

namespace ordinal
{

/// One value for each crossing of a section. A NaN stands for a gap, across which nothing returns.
struct ReturnSeries
{
  std::vector<double> values;
  double meanReturn = 1; ///< In the values of the record.
};

/// Several views of the same returns, since any one may be folded over itself or miss a cycle.
///
/// The sections are the entrances to the two ordinal patterns of order 2, falling and rising, at a
/// delay of a sixth of a cycle. A third is that of the distance from the middle of the range, which
/// lays the two wings of a symmetric attractor on one another. Each gives two series: the height of
/// the signal there, and the first principal component of the cycle around it. A map is its own.
///
/// `record` comes from forStates(). Each series has at most `most` values.
std::vector<ReturnSeries> returnSeriesOf(const Record& record, Index most);

} // namespace ordinal
