#include "Formats/Text/Preamble.h"

#include "Formats/Columns/Settings.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

/// Whether the delimiter fell within a number, as in "Sample rate,44,100 Hz".
bool continuesNumber(std::string_view field)
{
  return field.size() > 3 && field.find_first_not_of("0123456789") == 3 &&
         std::string_view(".eE").find(field[3]) == field.npos;
}

void takeLine(const Line& line, const Layout& layout, Table& table)
{
  const char mark = layout.dialect.decimalMark;
  Fields fields;
  splitFields(line.text, layout.dialect, fields);
  const bool hasCells = fields.size() > 1 && layout.dialect.delimiter != ' ' &&
                        !fields[1].empty() &&
                        fields[0].find_first_of("123456789") == line.text.npos &&
                        fields[1].find('=') == line.text.npos &&
                        std::none_of(fields.begin() + 2, fields.end(), continuesNumber);
  if (!hasCells)
  {
    takeTimeSettings(line.text, mark, table);
    return;
  }
  // Each channel may have its own, and a unit may follow.
  const std::size_t end =
      std::min<std::size_t>(layout.settings > 0 ? layout.settings : 100, fields.size());
  for (std::size_t k = 1; k < end; ++k)
  {
    const bool hasUnit = k + 1 < end && !numberIn(fields[k + 1], mark);
    if (!takeTimeSettings(text(fields[0], '\t', fields[k], '\t', hasUnit ? fields[k + 1] : ""),
                          mark, table) ||
        hasUnit)
    {
      break;
    }
  }
}

} // namespace

void takeSettings(const std::vector<Line>& start, const Layout& layout, Heading& heading,
                  Table& table)
{
  constexpr std::size_t mostSettings = 1000;
  const char mark = layout.dialect.decimalMark;
  const std::size_t end = layout.settings > 0 ? start.size() : heading.firstRow;
  for (std::size_t k = 0; k < std::min(end, mostSettings); ++k)
  {
    if (start[k].number != heading.line)
    {
      takeLine(start[k], layout, table);
    }
  }
  std::string idle;
  for (std::size_t k = layout.needed;
       k < std::min(heading.names.size(), layout.needed + mostSettings); ++k)
  {
    std::string& name = heading.names[k];
    const bool hasUnit = k < heading.units.size();
    if (takeTimeSettings(hasUnit ? name + ' ' + heading.units[k] : name, mark, table))
    {
      name.clear();
    }
    idle +=
        k < layout.kinds.size() || name.empty() || name == "Comment" || hasUnit ? "" : " " + name;
  }
  if (!idle.empty())
  {
    table.warnings.push_back(text(
        "Line ", heading.line,
        " has more names than the rows have fields. The last were left out:", asUtf8(idle), "."));
  }
}

} // namespace ordinal
