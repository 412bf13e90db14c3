#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Processes.h"

namespace ordinal
{

/// What follows for every format: distinct names, MissingValues, a warning about likely sentinels,
/// the time axis, and which columns are no signals. `processes` each hold a piece of the table.
void finish(Table& table, const ReadOptions& options, const Processes& processes);

} // namespace ordinal
