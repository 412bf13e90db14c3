#pragma once

#include "Core/ReturnMap.h"

namespace ordinal
{

/// How far a map is from being a curve: 0 for a curve and about 1 for a cloud. It is the mean
/// absolute error of predicting each next value as the median of its 4 nearest neighbours', over
/// the mean absolute deviation of the next values from their median. NaN with under 5 returns, and
/// 0 when the next values are all equal. It takes O(n log n).
double scatterOf(Span<const Return> returns, int threads = 1);

/// Above this scatter, a map explains less than half of the spread and is not called a curve.
constexpr double cloudScatter = 0.5;

} // namespace ordinal
