#pragma once

#include "Formats/Text/Layout.h"

namespace ordinal
{

/// What stands above the rows of a text file.
struct Heading
{
  std::vector<std::string> names; ///< Empty when the columns have none.
  std::vector<std::string> units;
  Index line = 0;    ///< Of the names.
  std::string title; ///< A line of text between the names and the rows.
  bool inComment = false;
  std::size_t firstRow = 0; ///< The layout's, moved by a header of numbers or by rows of gaps.
  std::vector<std::string> warnings;
};

/// Finds the names: in the row above the data, or above a row of units, or in the last comment.
/// A broken row above the others is left out, with a warning.
Heading findHeading(const std::vector<Line>& start, const Layout& layout, Header header);

} // namespace ordinal
