#include "Formats/Text/DelimitedText.h"

#include "Formats/Columns/TimeSettings.h"
#include "Formats/Text/Rows.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

/// Enough lines to get past any preamble.
std::vector<Line> firstLines(LineReader& reader)
{
  constexpr int mostRows = 3000;
  constexpr std::size_t mostLines = 1000000;
  constexpr std::size_t mostBytes = std::size_t{1} << 22;
  std::vector<Line> lines;
  int rows = 0;
  std::size_t bytes = 0;
  for (Line line; rows < mostRows && (bytes < mostBytes || rows < 3) && lines.size() < mostLines &&
                  reader.next(line);)
  {
    // Rows of gaps say nothing of the layout.
    rows +=
        line.kind == LineKind::Content && line.text.find_first_of("0123456789") != line.text.npos
            ? 1
            : 0;
    bytes += line.text.size();
    lines.push_back(line);
  }
  return lines;
}

/// Finds the time step above the rows, beside them, or below a name that has no column.
void takeSettings(const std::vector<Line>& start, const Layout& layout, const Heading& heading,
                  Table& table)
{
  constexpr std::size_t mostSettings = 1000;
  const char mark = layout.dialect.decimalMark;
  Fields fields;
  const std::size_t end = layout.settings > 0 ? start.size() : heading.firstRow;
  for (std::size_t k = 0; k < std::min(end, mostSettings); ++k)
  {
    splitFields(start[k].text, layout.dialect, fields);
    const bool cells = fields.size() > 1 && layout.dialect.delimiter != ' ';
    if (!cells || !takeTimeSetting(text(fields[0], ' ', fields[1], ' ',
                                        fields.size() > 2 && layout.settings == 0 ? fields[2] : ""),
                                   mark, table))
    {
      takeTimeSetting(start[k].text, mark, table);
    }
  }
  std::string idle;
  for (std::size_t k = layout.kinds.size(); k < heading.names.size(); ++k)
  {
    idle += heading.names[k].empty() || heading.names[k] == "Comment" || k < heading.units.size()
                ? ""
                : " " + heading.names[k];
  }
  for (std::size_t k = layout.needed; k < std::min(heading.names.size(), heading.units.size()); ++k)
  {
    takeTimeSetting(heading.names[k] + ' ' + heading.units[k], mark, table);
  }
  if (!idle.empty())
  {
    table.warnings.push_back(text("Line ", heading.line,
                                  " has more names than the rows have "
                                  "fields. The last were left out:",
                                  asUtf8(idle), "."));
  }
}

/// Returns the encoding, which only names and texts depend on.
std::string decodeTexts(const std::vector<Line>& start, const std::string& converted, Table& table)
{
  std::string sample;
  const auto note = [&](const std::string& words)
  {
    if (sample.size() < 100000 &&
        std::any_of(words.begin(), words.end(), [](char letter) { return (letter & 0x80) != 0; }))
    {
      sample += words + '\n';
    }
  };
  for (const Line& line : start)
  {
    note(line.text);
  }
  for (const Column& column : table.columns)
  {
    std::for_each(column.texts.begin(), column.texts.end(), note);
  }
  const std::string encoding = converted.empty() ? narrowEncodingOf(sample) : "UTF-8";
  for (Column& column : table.columns)
  {
    column.name = asUtf8(column.name, encoding);
    column.unit = asUtf8(column.unit, encoding);
    for (std::string& cell : column.texts)
    {
      cell = asUtf8(cell, encoding);
    }
  }
  return converted.empty() ? encoding : converted;
}

/// MATLAB and NumPy readily write a series as one long line.
void transposeIfWide(Table& table, SamplesAlong along)
{
  const auto columns = static_cast<Index>(table.columns.size());
  const Index rows = table.rows();
  const auto all = [&](const auto& test)
  { return std::all_of(table.columns.begin(), table.columns.end(), test); };
  const bool numeric = all([](const Column& column) { return column.texts.empty(); });
  const bool wide = numeric && columns >= 64 * rows && all([](auto& c) { return c.name.empty(); });
  if (along == SamplesAlong::Columns || (along == SamplesAlong::Automatic && !wide))
  {
    return;
  }
  if (!numeric)
  {
    throw Error("SamplesAlong is Rows, and the file has text among its rows. Set it to Columns.");
  }
  requireRoom(static_cast<double>(columns), static_cast<double>(rows));
  std::vector<Column> turned(rows);
  for (Index row = 0; row < rows; ++row)
  {
    for (Index k = 0; k < columns; ++k)
    {
      // A column of nothing but empty cells was dropped, and is a missing sample here.
      while (turned[row].numbers.size() + 1 < table.columns[k].position)
      {
        turned[row].numbers.push_back(missing);
      }
      turned[row].numbers.push_back(table.columns[k].numbers[row]);
    }
  }
  table.columns = std::move(turned);
  table.detected.emplace_back("Each line of the file is a series");
}

void describe(const std::vector<Line>& start, const Layout& layout, const Heading& heading,
              const std::string& encoding, Table& table)
{
  const char* const delimiters[] = {"one column", "commas", "semicolons", "tabs", "spaces", "bars"};
  table.detected.push_back(
      text("Text in ", encoding, ", with ",
           delimiters[std::string_view("\0,;\t |", 6).find(layout.dialect.delimiter)],
           " and decimal ", layout.dialect.decimalMark == '.' ? "points" : "commas"));
  table.detected.push_back(text(heading.inComment  ? "Names in the last comment"
                                : heading.line > 0 ? text("Names in line ", heading.line)
                                                   : "No names",
                                "; rows from line ",
                                start[std::min(heading.firstRow, start.size() - 1)].number));
  if (layout.settings > 0)
  {
    table.detected.push_back(text("Columns 1 to ", layout.settings, " hold settings"));
  }
}

} // namespace

Table readDelimitedText(std::istream& input, const ReadOptions& options,
                        const std::function<void(double)>& progress)
{
  LineReader reader(input, options, progress);
  const std::vector<Line> start = firstLines(reader);
  const Layout layout = findLayout(start, options);
  const Heading heading = findHeading(start, layout, options.header);

  Rows rows(layout, heading);
  for (std::size_t k = heading.firstRow; k < start.size(); ++k)
  {
    rows.add(start[k]);
  }
  for (Line line; reader.next(line);)
  {
    rows.add(line);
  }
  Table table;
  table.warnings = heading.warnings;
  table.namedInComment = heading.inComment;
  rows.finish(table);
  takeSettings(start, layout, heading, table);
  describe(start, layout, heading, decodeTexts(start, reader.converted(), table), table);
  transposeIfWide(table, options.samplesAlong);
  return table;
}

} // namespace ordinal
