#pragma once

#include "Formats/Table.h"

namespace ordinal
{

/// Counts what is wrong among the rows of a text file, and names the first of each kind.
class Flaws
{
public:
  /// A cell that is no number, in a column of numbers. `column` counts from 0.
  void addCell(Index line, std::size_t column, std::string_view field);

  /// A line that is no row. `fault` is the error for a row with the wrong number of fields, and
  /// empty for a line of text.
  void addLine(Index line, const std::string& fault);

  /// The lines so far were between rows, and not below the last.
  void rowFollows();

  /// Throws when so many rows are broken that the file is likely to be misread.
  void requireFew(Index rows, bool isComplete) const;

  void warn(Table& table) const;

private:
  struct Lines
  {
    Index count = 0;
    Index first = 0;
    Index broken = 0;
  };

  Index cells_ = 0;
  std::string firstCell_;
  bool hasOtherMark_ = false; ///< That cell is a number with the other decimal mark.
  Lines between_;
  Lines below_;
  std::string firstFault_;
};

} // namespace ordinal
