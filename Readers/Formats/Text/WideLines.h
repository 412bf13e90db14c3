#pragma once

#include "Formats/Table.h"
#include "Formats/Text/Heading.h"

namespace ordinal
{

/// MATLAB and NumPy readily write a series as one long line. A file is taken for that when it has
/// no names above its columns, and this many fields for each line.
constexpr std::size_t fieldsPerLine = 64;

/// Reads each of `lines`, from the first row on, as a series. A word at its start is its name.
void readLinesAsSeries(const std::vector<Line>& lines, const Layout& layout, const Heading& heading,
                       Table& table);

} // namespace ordinal
