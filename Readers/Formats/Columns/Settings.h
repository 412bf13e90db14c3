#pragma once

#include "Formats/Table.h"

#include <string_view>

namespace ordinal
{

/// Takes a time step or a start from a setting, such as a variable fs, or "Sample rate" with the
/// unit "kHz". Returns whether the name is that of such a setting, and the unit one that suits it.
bool takeTimeSetting(const std::string& name, double value, const std::string& unit, Table& table);

/// Whether a setting of this name gives a time step.
bool statesStep(const std::string& name);

/// Takes settings from text such as "Delta_X 0.001", "Sample rate: 44,100 Hz" or "a = 1, dt =
/// 5e-6". It warns of a step that it cannot read. Returns whether there was such a setting.
bool takeTimeSettings(std::string_view line, char decimalMark, Table& table);

} // namespace ordinal
