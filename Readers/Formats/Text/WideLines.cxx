#include "Formats/Text/WideLines.h"

#include "Formats/Text/Flaws.h"
#include "Plain/Error.h"

namespace ordinal
{

void readLinesAsSeries(const std::vector<Line>& lines, const Layout& layout, const Heading& heading,
                       Table& table)
{
  const std::size_t first = layout.kinds[0] == Cell::Text ? 1 : 0;
  Flaws flaws;
  Fields fields;
  for (auto line = lines.begin() + static_cast<Index>(heading.firstRow); line < lines.end(); ++line)
  {
    if (line->kind != LineKind::Content)
    {
      continue;
    }
    splitFields(line->text, layout.dialect, fields);
    if (fields.size() < layout.needed || fields.size() > layout.kinds.size() + 1)
    {
      throw Error("Line ", line->number, " has ", fields.size(),
                  " fields, and the other series have ", layout.kinds.size(),
                  ". Correct it, or set SkipLines, LastLine or SamplesAlong.");
    }
    requireRoom(static_cast<double>(layout.needed), static_cast<double>(table.columns.size() + 1));
    Column column{first > 0 ? unescaped(fields[0]) : "", {}, {}, {}, 0};
    for (std::size_t k = first; k < layout.needed; ++k)
    {
      const auto number = numberIn(fields[k], layout.dialect.decimalMark);
      if (!number)
      {
        flaws.addCell(line->number, k, fields[k]);
      }
      column.numbers.push_back(number.value_or(missing));
    }
    table.columns.push_back(std::move(column));
  }
  if (table.columns.empty())
  {
    throw Error("The file has no rows below its header. Check that it is complete, or set Header.");
  }
  flaws.warn(table);
  table.detected.emplace_back("Each line of the file is a series");
}

} // namespace ordinal
