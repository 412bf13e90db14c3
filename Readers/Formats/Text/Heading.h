#pragma once

#include "Formats/Text/Layout.h"

namespace ordinal
{

/// What stands above the rows of a text file.
struct Heading
{
  std::vector<std::string> names; ///< Empty when the columns have none.
  std::vector<std::string> units;
  Index line = 0; ///< Of the names.
  bool inComment = false;
  std::size_t firstRow = 0; ///< The layout's, moved by a header of numbers or by rows of gaps.
  std::vector<std::string> warnings;
};

/// Finds the names: in the row above the data, or above a row of units, or in the last comment.
/// Throws when what is above the data looks like a broken row.
Heading findHeading(const std::vector<Line>& start, const Layout& layout, Header header);

} // namespace ordinal
