#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Processes.h"

namespace ordinal
{

/// Gives a table with named columns its Time and the unit of that, from a column of numbers, from
/// dates and clock times, or from a rate, and puts its rows in the order of time. Where rows must
/// move, the first of `processes` takes all of them, and the result is false.
bool findTime(Table& table, const ReadOptions& options, const Processes& processes);

} // namespace ordinal
