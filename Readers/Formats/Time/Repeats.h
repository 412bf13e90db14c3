#pragma once

#include "Formats/Time/Timeline.h"

namespace ordinal
{

/// Where a solver writes each iteration of a time step, keeps the last.
void dropIterations(Timeline& line);

/// Where the rows cycle through several probes, gives each probe its own columns. A column may say
/// which probe a row is from; otherwise each time must occur once for each.
void separateProbes(Timeline& line);

/// Where a time now and then occurs twice with no room for both, as at a restart, keeps the later.
void dropDuplicates(Timeline& line);

} // namespace ordinal
