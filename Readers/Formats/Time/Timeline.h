#pragma once

#include "Formats/Table.h"

namespace ordinal
{

/// Whether a column has one value in all these rows, of which -1 is none.
bool isConstant(const Column& column, const std::vector<Index>& rows);

/// A whole table while its rows are put in order, beside the time or the count of each row.
struct Timeline
{
  Table& table;
  std::string source;     ///< The column that `times` came from; empty when there is none.
  Numbers times;          ///< NaN for a row that has none.
  std::string unit = {};  ///< Its symbol, where it is known.
  bool isCount = false;   ///< They are a counter's, so their spacing does not matter.
  bool isChanged = false; ///< They are no longer the values of their column.
  bool isEvened = false;  ///< They were coarse, and now have equal steps throughout.
  bool hasMoved = false;  ///< Rows of the table were moved or left out.
  double pace = missing;  ///< The step of the longest stretch that was given equal ones.

  /// Keeps these rows, in this order.
  void keep(const std::vector<Index>& rows);

  /// The rows of one probe, or of one run.
  struct Strand
  {
    std::string label;
    std::vector<Index> rows; ///< As many in each strand; -1 is a gap.
  };

  /// Gives each strand a copy of each column that varies, named as in "u (probe 2)". The columns
  /// that only tell the strands apart are left out.
  void setSideBySide(const std::vector<Strand>& strands);

  /// Says what was done to the rows, and how to prevent it.
  void report(const std::string& what) const;
};

} // namespace ordinal
