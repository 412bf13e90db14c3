#pragma once

#include "Formats/Table.h"

#include <istream>

namespace ordinal
{

/// Reads the transient analysis in a raw file of ngspice, LTspice, Xyce or QSPICE, text or binary.
/// Each step of a sweep, and each further plot of the same variables, is a part of the table.
Table readSpice(std::istream& input, Index bytes);

} // namespace ordinal
