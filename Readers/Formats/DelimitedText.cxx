#include "Formats/DelimitedText.h"

#include "Core/Error.h"
#include "Formats/Fields.h"

#include <cmath>
#include <limits>
#include <regex>
#include <set>

namespace ordinal
{
namespace
{

constexpr double gap = std::numeric_limits<double>::quiet_NaN();

struct Line
{
  std::string_view text; ///< Without a comment at its end.
  Index number = 0;
  Index blanksBefore = 0; ///< Empty lines since the last row or comment.
};

/// The lines that hold data.
std::vector<Line> dataLines(std::string_view content)
{
  std::vector<Line> lines;
  Index blanks = 0;
  for (Index number = 1; !content.empty(); ++number)
  {
    const auto end = std::find_if(content.begin(), content.end(),
                                  [](char letter) { return letter == '\n' || letter == '\r'; }) -
                     content.begin();
    std::string_view line = content.substr(0, end);
    content.remove_prefix(
        std::min<std::size_t>(content.size(), end + (content.substr(end, 2) == "\r\n" ? 2 : 1)));
    const std::string_view bare = trimmed(line);
    const bool comment = !bare.empty() && ((bare[0] == '#' && !startsWithSpreadsheetError(bare)) ||
                                           bare[0] == '%' || bare.substr(0, 2) == "//");
    if (line.find('"') == line.npos)
    {
      line = line.substr(0, line.find(" # "));
    }
    if (!comment && !bare.empty())
    {
      lines.push_back({line, number, blanks});
    }
    blanks = bare.empty() ? blanks + 1 : 0;
  }
  return lines;
}

bool isText(const std::string& field)
{
  return !numberIn(field);
}

/// Commas come after semicolons and tabs, since they can also stand inside a number.
char delimiterOf(const std::vector<Line>& lines, Delimiter choice)
{
  if (choice != Delimiter::Automatic)
  {
    return std::string_view(",;\t ")[static_cast<int>(choice) - 1];
  }
  std::vector<std::string> fields;
  const auto count = [&](const Line& line, char delimiter)
  {
    splitFields(line.text, delimiter, fields);
    return fields.size();
  };
  const Line& row = lines[std::min<std::size_t>(1, lines.size() - 1)];
  for (const char delimiter : {';', '\t', ',', ' '})
  {
    if ((delimiter != '\t' || count(lines[0], delimiter) > 1) && count(row, delimiter) > 1)
    {
      // Columns that are aligned with both tabs and spaces.
      const bool aligned = delimiter == '\t' && std::any_of(fields.begin(), fields.end(), isText) &&
                           count(row, ' ') > 1 &&
                           std::none_of(fields.begin(), fields.end(), isText);
      return aligned ? ' ' : delimiter;
    }
  }
  // One column, whose name may hold spaces.
  return count(lines[0], ',') > 1 ? ',' : '\t';
}

/// A header has text where the next row has a number.
bool startsWithHeader(const std::vector<Line>& lines, char delimiter)
{
  std::vector<std::string> first;
  std::vector<std::string> second;
  splitFields(lines[0].text, delimiter, first);
  if (lines.size() > 1)
  {
    splitFields(lines[1].text, delimiter, second);
  }
  for (std::size_t k = 0; k < first.size(); ++k)
  {
    if (isText(first[k]) && (k >= second.size() || !isText(second[k])))
    {
      return true;
    }
  }
  return false;
}

/// Whether every row also reads as numbers with decimal commas, like 12,05 or 1,5e3 2,5.
bool mayBeDecimalCommas(Span<const Line> rows)
{
  std::vector<std::string> fields;
  return std::all_of(rows.begin(), rows.end(),
                     [&](const Line& row)
                     {
                       std::string line(row.text);
                       std::replace(line.begin(), line.end(), ',', '.');
                       splitFields(line, ' ', fields);
                       const auto isNumber = [](const std::string& field)
                       { return !isText(field) && (field.empty() || field.back() != '.'); };
                       return std::all_of(fields.begin(), fields.end(), isNumber);
                     });
}

void nameColumns(std::vector<Column>& columns, const std::vector<std::string>& header)
{
  std::set<std::string> taken;
  for (std::size_t k = 0; k < columns.size(); ++k)
  {
    std::string name =
        k < header.size() && !header[k].empty() ? asUtf8(header[k]) : text("Column ", k + 1);
    while (!taken.insert(name).second)
    {
      name += text(" (", k + 1, ")");
    }
    columns[k].name = name;
  }
}

/// Whether a column is named as time is or, being an unnamed first column, only rises. A
/// capital T is more often a temperature.
bool isTime(const Column& column)
{
  static const std::regex time(R"((t|time|Time|TIME)(_s|\s*[(\[/].*)?)");
  constexpr std::size_t longestName = 80; // std::regex recurses once a character.
  constexpr std::size_t convincingRise = 8;
  const auto& values = column.numbers;
  if (column.name == "Column 1")
  {
    const auto falls = [](double a, double b) { return !(a < b); };
    return values.size() >= convincingRise &&
           std::adjacent_find(values.begin(), values.end(), falls) == values.end();
  }
  return !values.empty() && column.name.size() < longestName && std::regex_match(column.name, time);
}

/// Time is a copy, so that the column can still be found under the name that the file gives it.
void addTime(std::vector<Column>& columns)
{
  const auto found = std::find_if(columns.begin(), columns.end(), isTime);
  if (columns.size() > 1 && found != columns.end() &&
      std::none_of(columns.begin(), columns.end(), [](auto& c) { return c.name == "Time"; }))
  {
    columns.push_back({"Time", found->numbers, {}});
  }
}

void append(Column& column, const std::string& field, const TextOptions& options, const Line& line,
            std::size_t position)
{
  const auto number = numberIn(field);
  const bool missing = number && std::isnan(*number);
  const bool becomesText = !number && column.texts.empty() &&
                           std::all_of(column.numbers.begin(), column.numbers.end(),
                                       [](double v) { return std::isnan(v); });
  if (becomesText)
  {
    column.texts.resize(column.numbers.size());
    column.numbers.clear();
  }
  const bool holdsText = becomesText || !column.texts.empty();
  if (!missing && holdsText == number.has_value())
  {
    throw Error("Line ", line.number, ", column ", position + 1, ": \"",
                asUtf8(field.substr(0, 40)), "\" is ", holdsText ? "a number" : "not a number",
                ", unlike the rows above. Correct it, start lines that are not data with #, or set "
                "Delimiter or Header.");
  }
  if (holdsText)
  {
    column.texts.push_back(asUtf8(field));
    return;
  }
  const auto& sentinels = options.missingValues;
  const bool sentinel = std::find(sentinels.begin(), sentinels.end(), *number) != sentinels.end();
  column.numbers.push_back(sentinel ? gap : *number);
}

} // namespace

TextTable parseDelimitedText(std::string_view content, const TextOptions& options)
{
  if (content.find('\0') != content.npos)
  {
    throw Error("The file is binary or UTF-16. Save it as UTF-8 delimited text.");
  }
  content.remove_prefix(content.substr(0, 3) == "\xEF\xBB\xBF" ? 3 : 0);
  const std::vector<Line> lines = dataLines(content);
  const char delimiter = lines.empty() ? ',' : delimiterOf(lines, options.delimiter);
  const bool named =
      !lines.empty() && (options.header == Header::Automatic ? startsWithHeader(lines, delimiter)
                                                             : options.header == Header::Present);
  const auto rows =
      Span<const Line>(lines).subspan(named, static_cast<Index>(lines.size()) - named);
  if (rows.empty())
  {
    throw Error("The file has no rows of data. Check that it is the right one, and complete.");
  }
  if (!named && options.delimiter == Delimiter::Automatic && delimiter == ',' &&
      mayBeDecimalCommas(rows))
  {
    throw Error("The commas could separate columns or be decimal commas. For columns set Delimiter "
                "to Comma; otherwise save the file with decimal points.");
  }

  std::vector<std::string> header;
  std::vector<std::string> fields;
  splitFields(lines[0].text, delimiter, fields);
  if (named)
  {
    header = fields;
  }
  TextTable table{std::vector<Column>(fields.size()), {}};
  auto& columns = table.columns;
  Index blanks = 0;
  for (const Line& row : rows)
  {
    splitFields(row.text, delimiter, fields);
    while (fields.size() > columns.size() && fields.back().empty())
    {
      fields.pop_back();
    }
    if (fields.size() != columns.size())
    {
      throw Error("Line ", row.number, " has ", fields.size(), " fields, and line ",
                  lines[0].number, " has ", columns.size(),
                  ". Correct it, start lines that are not data with #, or set Delimiter. Numbers "
                  "need decimal points.");
    }
    // In a file of one column, an empty line between rows is an empty cell.
    for (Index k = 0; columns.size() == 1 && &row != rows.begin() && k < row.blanksBefore; ++k)
    {
      append(columns[0], {}, options, row, 0);
      ++blanks;
    }
    for (std::size_t k = 0; k < columns.size(); ++k)
    {
      append(columns[k], fields[k], options, row, k);
    }
  }

  if (std::all_of(columns.begin(), columns.end(), [](auto& c) { return c.numbers.empty(); }))
  {
    throw Error("No column holds numbers. Set Delimiter, and check that numbers have decimal "
                "points.");
  }
  if (blanks > 0)
  {
    table.warnings.push_back(
        text("Empty lines between the rows were read as missing samples: ", blanks, "."));
  }
  nameColumns(columns, header);
  if (options.detectTime)
  {
    addTime(columns);
  }
  return table;
}

} // namespace ordinal
