#pragma once

#include "Formats/Columns/Roles.h"

namespace ordinal
{

/// The columns that could be the clock, the surest first.
std::vector<std::size_t> clocksAmong(const std::vector<Judged>& columns);

/// The symbol of a column's unit of time, from its name, or from its size if it counts from 1970.
std::string timeUnitOf(const Column& column, const Judged& judged);

/// The step to go by, of those that the file states, with a warning if they differ. A rate of
/// sampling comes before a solver's step.
const StatedStep* chooseStep(Table& table);

/// The unit in which a column's steps are the stated one: its own, or else the one that fits; empty
/// where neither has a unit. Nothing when they disagree. `pace` is its step between
/// pauses, or NaN.
std::optional<std::string> unitOfAgreement(const Trend& trend, double pace, const std::string& unit,
                                           const StatedStep& stated);

/// Warns if another column of times does not keep pace with the chosen one.
void compareClocks(const std::vector<Judged>& columns, std::size_t chosen, Table& table);

} // namespace ordinal
