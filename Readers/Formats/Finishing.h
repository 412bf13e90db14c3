#pragma once

#include "Core/Ranks.h"
#include "Formats/Options.h"
#include "Formats/Table.h"

namespace ordinal
{

/// What follows for every format: distinct names, MissingValues, a warning about likely sentinels,
/// the time axis, and which columns are no signals. `ranks` each hold a piece of the table.
void finish(Table& table, const ReadOptions& options, const Ranks& ranks);

} // namespace ordinal
