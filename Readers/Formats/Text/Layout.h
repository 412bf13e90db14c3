#pragma once

#include "Formats/Cells/Fields.h"
#include "Formats/Text/Lines.h"

namespace ordinal
{

enum class Cell
{
  Empty, ///< Or missing, or out of range.
  Number,
  Stamp,
  Text
};

Cell kindOf(std::string_view field, const Dialect& dialect);

/// Where the rows of a text file start, and what they hold.
struct Layout
{
  Dialect dialect;
  std::vector<Cell> kinds;  ///< What each column mostly holds.
  std::size_t firstRow = 0; ///< Its place among the first lines.
  std::size_t needed = 0;   ///< The fields that every row must have.
  std::size_t settings = 0; ///< The leading columns that hold settings beside the data.

  /// Whether the fields have numbers, and no text, in the columns of numbers.
  bool isRow(const Fields& fields) const;
};

/// `start` is the first lines of a file. Throws when no column holds numbers.
Layout findLayout(const std::vector<Line>& start, const ReadOptions& options);

} // namespace ordinal
