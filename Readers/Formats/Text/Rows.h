#pragma once

#include "Formats/Text/Flaws.h"
#include "Formats/Text/Heading.h"

namespace ordinal
{

/// Collects the rows of a text file into columns.
class Rows
{
public:
  Rows(const Layout& layout, const Heading& heading);

  /// An odd cell is a gap, and a line that is no row is left out. Throws when many are broken.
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

  bool isTitle(const Line& line) const;
  bool isCut(const Line& line);
  bool readCells();
  void leaveOut(const Line& line, bool isBroken);
  void addRow(const Line& line);
  void append(Filling& filling, std::string_view field, double number, Index line);
  void dropEmptyRows(std::vector<Column>& columns);

  const Layout& layout_;
  const Heading& heading_;
  std::vector<Filling> columns_;
  Fields fields_;
  std::vector<std::optional<double>> numbers_;
  Index rows_ = 0;
  Index waiting_ = 0; ///< Empty rows, which count only if data follows.
  std::vector<Index> emptyRows_;
  std::vector<Line>
      doubtful_;             ///< Rows that start with a word, and are a footer unless more follow.
  std::size_t decimals_ = 0; ///< The length of the last field from its decimal mark, and
  Index asManyDecimals_ = 0; ///< in how many rows on end it has been that.
  std::vector<Part> parts_;
  Flaws flaws_;
};

} // namespace ordinal
