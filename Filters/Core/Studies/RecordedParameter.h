#pragma once

#include "Core/Studies/Slice.h"

namespace ordinal
{

/// The stretches in which a recorded parameter is held, apart from its noise and the short ways
/// from one setting to the next. There are none if it is a ramp, or constant.
std::vector<Range> holdsOf(Span<const double> parameter);

/// The samples in a window along a ramp: about a hundred cycles, and from a hundredth to a tenth of
/// the signal.
Index windowForRamp(Span<const double> x, const Given& given);

/// Gives each crossing of a window the value that the parameter has at its instant. Where windows
/// overlap, a crossing is kept only in the one whose middle is nearest. `times` are the
/// parameter's.
void placeCrossings(std::vector<Slice>& slices, const std::vector<Range>& windows,
                    Span<const double> parameter, Span<const double> times);

/// For values in the order in which they were set, 1 on the way up and -1 on the way down. All are
/// 0 unless they go over the same range in both ways.
std::vector<int> directionsOf(const std::vector<double>& values);

} // namespace ordinal
