#pragma once

#include "Formats/Table.h"
#include "Formats/Text/Heading.h"

namespace ordinal
{

/// Finds the time step above the rows, beside them, or among the names that have no column, and
/// takes those names out of the heading.
void takeSettings(const std::vector<Line>& start, const Layout& layout, Heading& heading,
                  Table& table);

} // namespace ordinal
