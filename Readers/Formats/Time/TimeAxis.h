#pragma once

#include "Formats/Columns/Roles.h"
#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Processes.h"

namespace ordinal
{

struct TimeSearch
{
  bool isInPieces = true; ///< Otherwise the first process has taken all rows.

  /// The columns as they were judged on the way, without a Time that was added. Empty if they were
  /// not judged, or if rows have moved since.
  std::vector<Judged> columns;
};

/// Gives a table with named columns its Time and the unit of that, from a column of numbers, from
/// dates and clock times, or from a rate, and puts its rows in the order of time. Where rows must
/// move, the first of `processes` takes all of them.
TimeSearch findTime(Table& table, const ReadOptions& options, const Processes& processes);

} // namespace ordinal
