#include "Formats/Text/Flaws.h"

#include "Formats/Cells/Encoding.h"
#include "Formats/Cells/Fields.h"
#include "Plain/Error.h"

namespace ordinal
{

void Flaws::addCell(Index line, std::size_t column, std::string_view field)
{
  if (cells_++ == 0)
  {
    hasOtherMark_ = numberIn(field, '.') || numberIn(field, ',');
    firstCell_ =
        text("Line ", line, ", column ", column + 1, ": \"", asUtf8(field.substr(0, 40)), '"');
  }
}

void Flaws::addLine(Index line, const std::string& fault)
{
  below_.first = below_.count++ == 0 ? line : below_.first;
  below_.broken += fault.empty() ? 0 : 1;
  firstFault_ = firstFault_.empty() ? fault : firstFault_;
}

void Flaws::rowFollows()
{
  between_ = {between_.count + below_.count, between_.count > 0 ? between_.first : below_.first,
              between_.broken + below_.broken};
  below_ = {};
}

void Flaws::requireFew(Index rows, bool isComplete) const
{
  // The last line may be cut in a file of any length. Before the end, there may be rows to come.
  constexpr Index rowsABrokenOne = 20;
  constexpr Index patience = 1000;
  if (between_.broken + std::max<Index>(below_.broken - 1, 0) >
      rows / rowsABrokenOne + (isComplete ? 0 : patience))
  {
    throw Error(firstFault_);
  }
}

void Flaws::warn(Table& table) const
{
  if (cells_ > 0)
  {
    table.warnings.push_back(
        text(firstCell_, " is not a number, and was read as a gap",
             cells_ > 1 ? text(", as were ", cells_ - 1, " more such cells") : "",
             hasOtherMark_ ? ". Check DecimalMark." : "."));
  }
  if (between_.count > 0)
  {
    table.warnings.push_back(text(
        "Line ", between_.first, " is no whole row of numbers, and was left out",
        between_.count > 1 ? text(", as were ", between_.count - 1, " more lines between the rows.")
                           : "."));
  }
  if (below_.count > 0)
  {
    table.warnings.push_back(text(
        "Line ", below_.first,
        below_.count > 1 ? " and those after it are no whole rows of numbers, and were left out."
                         : ", the last, is cut or is no row of numbers, and was left out."));
  }
}

} // namespace ordinal
