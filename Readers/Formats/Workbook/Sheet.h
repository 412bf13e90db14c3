#pragma once

#include "Formats/Workbook/Book.h"

namespace ordinal
{

/// A sheet as lines of cells parted by tabs, a line for each row, with dates in the ISO form.
struct SheetText
{
  std::string lines;
  bool hasFractions = false; ///< Some cell is a number with decimals, and not text that looks so.
};

/// A formula gives the value that was saved with it.
SheetText textOf(const Zip& archive, const Book& book, const Book::Sheet& sheet, char decimalMark);

} // namespace ordinal
