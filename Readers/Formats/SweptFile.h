#pragma once

#include "Formats/Table.h"

namespace ordinal
{

/// Whether the names of a table's signals, or the titles of its runs, give each another setting of
/// a parameter, as "c=2.5" does. Numbered channels give none.
bool namesSettings(const Table& table);

/// Whether its signals are named as runs are, such as "x (run 2)".
bool namesRuns(const Table& table);

/// The first column beside a signal that is held at three or more values in turn, each for long;
/// otherwise empty.
std::string steppedColumnOf(const Table& table);

/// The name of a run, as the parameter is read from it: "R=1k" for "V(a) (R=1k)", and "c=2" for
/// "x (c 2)". A run that is only numbered has the title that the `table` gives it, if any.
std::string settingOf(const std::string& run, const Table& table);

} // namespace ordinal
