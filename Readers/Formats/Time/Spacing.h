#pragma once

#include "Formats/Columns/Trend.h"
#include "Formats/Time/Timeline.h"

namespace ordinal
{

/// Gives the few times that are out of line the time that the others leave for them.
void mendStrayTimes(Timeline& line);

/// Whether steps of just two sizes could be those of an even clock that was saved with few digits.
bool mayBeRounded(const Trend& trend);

/// Gives equal steps to times that were rounded, or that came in bursts, between the pauses of
/// the recording. Where the pace is not even, rows of one time are spread up to the next.
void evenOut(Timeline& line);

} // namespace ordinal
