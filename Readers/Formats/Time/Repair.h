#pragma once

#include "Formats/Columns/Roles.h"
#include "Formats/Time/Timeline.h"

namespace ordinal
{

/// Whether the rows may have to move or their times to change. `clock` may be null.
bool mayNeedRepair(const Table& table, const std::vector<Judged>& columns, const Trend* clock);

/// Leaves one row for each time, in order, and says what that took. `group` chooses among runs.
void repair(Timeline& line, const std::string& group);

} // namespace ordinal
