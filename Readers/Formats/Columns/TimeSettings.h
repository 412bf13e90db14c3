#pragma once

#include "Formats/Table.h"

#include <string_view>

namespace ordinal
{

/// Takes the table's time step or start from a setting such as "Delta_X 0.001", "Sample rate: 2
/// kHz" or "Increment,5e-6". The first to state each counts. Returns whether the setting is one of
/// those.
bool takeTimeSetting(std::string_view setting, char decimalMark, Table& table);

} // namespace ordinal
