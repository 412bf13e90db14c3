#pragma once

#include "Formats/Table.h"
#include "Formats/Text/Heading.h"

namespace ordinal
{

/// Collects the rows of a text file into columns.
class Rows
{
public:
  Rows(const Layout& layout, const Heading& heading);

  /// Throws, naming the line, when it is a broken row.
  void add(const Line& line);

  /// Moves the columns into `table`, with their texts in the file's own encoding.
  void finish(Table& table);

private:
  struct Filling
  {
    Column column;
    Cell kind = Cell::Empty; ///< Until its first value, which decides.
    bool written = false;    ///< Some cell is not blank.
    bool reached = false;    ///< Some row is long enough to have it.
    Index numberLine = 0;    ///< The first line with a number in a column of text.
  };

  std::string faultOfRow(const Line& line);
  void append(Filling& filling, std::string_view field, double number, Index line);
  void dropEmptyRows(std::vector<Column>& columns) const;

  const Layout& layout_;
  std::vector<Filling> columns_;
  Fields fields_;
  std::vector<double> numbers_;
  Index rows_ = 0;
  Index waiting_ = 0; ///< Empty rows, which count only if data follows.
  std::vector<Index> emptyRows_;
  Index footer_ = 0; ///< The first line of text below the rows.
  std::string footerFault_;
};

} // namespace ordinal
