#pragma once

#include "Formats/Columns/Meaning.h"
#include "Formats/Columns/Trend.h"

namespace ordinal
{

/// What a column is, by its name and its values together. Of the clocks, the later is the surer.
enum class Role
{
  Signal,
  Bookkeeping, ///< A residual, a probe's number, a constant or the like.
  Counter,     ///< It puts the rows in order, and says nothing of time.
  Index,       ///< An unnamed counter, which is the time if the file gives no other.
  Axis,        ///< It runs as a time does, and its name does not say that it is one.
  Calendar,
  Time
};

struct Judged
{
  Role role = Role::Signal;
  Meaning meaning;
  Trend trend;
};

/// The unit in which these would be the times of a recording since 1970; or nothing.
std::string unitSince1970(const Trend& trend);

/// For each column of a table whose pieces `processes` hold.
std::vector<Judged> judgeColumns(const Table& table, const Processes& processes);

/// Lists in the table the columns that are not to be the default signal. Where no column is a
/// signal, the fittest is left off the list, but never a time, a counter or a probe's number.
/// `all` are its columns as judged, and may lack a last one that is the Time.
void markPoorSignals(Table& table, const std::vector<Judged>& all);

} // namespace ordinal
