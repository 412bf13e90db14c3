#pragma once

#include "Formats/Columns/Trend.h"
#include "Formats/Time/Timeline.h"

namespace ordinal
{

/// Whether integers leap as dates and clock times do when their digits are run together.
bool mayBePacked(const Trend& trend);

/// Turns times such as 20240131, 202401 or 235959 into seconds from the first, if all are valid and
/// that makes their steps more alike.
void unpackDates(Timeline& line);

} // namespace ordinal
