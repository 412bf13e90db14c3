#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"

namespace ordinal
{

/// Whether a column holds dates or clock times.
bool holdsStamps(const Column& column);

/// The seconds from the first stamp of a column; the date or the clock time may stand in another.
/// It is empty, with a warning in the table, when the stamps cannot be read in just one way.
Numbers secondsFrom(const Column& column, DateOrder order, Table& table);

} // namespace ordinal
