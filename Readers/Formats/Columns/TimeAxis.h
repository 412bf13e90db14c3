#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Processes.h"

namespace ordinal
{

/// How a column's values follow one another, gaps left out.
struct Trend
{
  Index count = 0;
  double first = missing;
  double last = missing;
  bool strictly = true; ///< Each is above the one before.
  bool weakly = true;   ///< None is below the one before.
  bool byOne = true;    ///< Each is 1 above the one before.
  bool counts = true;   ///< Integers that stay, go up by 1, or start again, as a month does.
  double highest = 0;

  /// Fewer values than this often rise by chance.
  static constexpr Index convincing = 8;

  bool rises() const { return strictly && count >= convincing; }
  bool isPoorSignal() const
  {
    return count == 0 || (count >= convincing && (weakly || (counts && highest >= 6)));
  }
  void add(const Trend& next);
};

/// Of the whole column, when `values` is this process's piece.
Trend trendOf(Span<const double> values, const Processes& processes = {});

/// Gives a table with named columns its Time: from a column of numbers, from dates and clock times
/// (in seconds from the first), or from a rate.
void findTime(Table& table, const ReadOptions& options, const Processes& processes);

} // namespace ordinal
