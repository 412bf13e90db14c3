#pragma once

#include "Formats/Table.h"

namespace ordinal
{

/// Whether a word is a unit, such as kHz, m/s or (deg).
bool isUnit(const std::string& word);

/// Makes numbers of a column of text whose cells are all a number and one unit, as "0.25 s" is.
void takeQuantities(Column& column, char decimalMark);

} // namespace ordinal
