#include "Formats/Text/DialectChoice.h"

#include "Formats/Cells/Dates.h"
#include "Plain/Error.h"

#include <cmath>
#include <map>

namespace ordinal
{
namespace
{

using TypicalRows = std::vector<const Line*>;

constexpr std::string_view digits = "0123456789";

/// How many of the rows' digits are in fields that are numbers or dates, in the rows that have the
/// usual number of fields.
Index explained(const TypicalRows& rows, const Dialect& dialect)
{
  std::map<std::size_t, Index> byWidth;
  Fields fields;
  Index most = 0;
  for (const Line* row : rows)
  {
    splitFields(row->text, dialect, fields);
    Index count = 0;
    for (const std::string_view field : fields)
    {
      if (numberIn(field, dialect.decimalMark) || stampIn(field))
      {
        count += std::count_if(field.begin(), field.end(),
                               [](char letter) { return digits.find(letter) != digits.npos; });
      }
    }
    // A row of another width is a fault to report, and only a little against the dialect.
    byWidth[fields.size()] += count;
    most = std::max(most, byWidth[fields.size()]);
  }
  Index all = 0;
  for (const auto& [width, count] : byWidth)
  {
    all += count;
  }
  return 8 * all + most;
}

/// Whether numbers stand in parentheses, two or more together.
bool hasVectors(std::string_view row)
{
  const auto close = row.find(')');
  const auto open = row.rfind('(', close);
  if (close == row.npos || open == row.npos)
  {
    return false;
  }
  Fields fields;
  splitFields(row.substr(open + 1, close - open - 1), {' '}, fields);
  return fields.size() > 1 && numberIn(fields[0]) && numberIn(fields[1]);
}

bool occurs(const TypicalRows& rows, char letter)
{
  return std::any_of(rows.begin(), rows.end(),
                     [&](const Line* row) { return row->text.find(letter) != row->text.npos; });
}

/// Rows such as 1,5 are two integers or one decimal. Returns whether they are decimals.
bool areDecimals(const std::vector<Line>& start, const Dialect& decimal)
{
  const Line* above = nullptr;
  Index rows = 0;
  Index counting = 0;
  bool padded = false;
  bool zeroTenths = false;
  double previous = missing;
  Fields fields;
  for (const Line& line : start)
  {
    splitFields(line.text, {','}, fields);
    const auto first = line.kind == LineKind::Content ? numberIn(fields[0]) : std::nullopt;
    if (first && fields.size() > 1 && fields[1].find_first_of(digits) == 0)
    {
      ++rows;
      counting += *first > previous ? 1 : 0;
      previous = *first;
      zeroTenths |= fields[1][0] == '0';
      padded |=
          fields[0] == "-0" || (fields[1][0] == '0' && fields[1].find_first_of(digits, 1) == 1);
    }
    above = rows == 0 && line.kind != LineKind::Blank ? &line : above;
  }
  const std::string_view names = above ? trimmed(above->text) : "";
  const bool named = above && above->kind == LineKind::Content;
  const bool commas = names.find(',') != names.npos;
  const bool blanksPart = decimal.delimiter != 0;
  const bool counts = rows >= 8 && counting == rows - 1;
  // "Voltage, V" may be one name.
  if (!blanksPart && (commas ? !(padded && names.find(", ") != names.npos) : counts && !padded))
  {
    return false;
  }
  if (!commas && (padded || (named && (zeroTenths || rows < 30))))
  {
    return true;
  }
  throw Error("The commas could separate columns or be decimal commas. Set Delimiter to Comma for "
              "columns, or DecimalMark to Comma for decimals.");
}

/// Every number reads with either mark, as 1,234 and 1.234 do.
char markOfThrees(const TypicalRows& rows, char delimiter)
{
  Index commas = 0;
  std::map<std::size_t, std::pair<Index, Index>> byColumn; // With a comma, and without.
  Fields fields;
  for (const Line* row : rows)
  {
    splitFields(row->text, {delimiter}, fields);
    for (std::size_t k = 0; k < fields.size(); ++k)
    {
      if (const auto number = numberIn(fields[k]); number && !std::isnan(*number))
      {
        const bool comma = fields[k].find(',') != fields[k].npos;
        commas += comma ? 1 : 0;
        ++(comma ? byColumn[k].first : byColumn[k].second);
      }
    }
  }
  // Decimals of three places are on every value of a column; thousands only on the large ones.
  const auto mixed = [](const auto& column)
  { return column.second.first > 0 && column.second.second > 0; };
  if (commas > 0 && (delimiter == ',' || std::any_of(byColumn.begin(), byColumn.end(), mixed)))
  {
    throw Error("In numbers like 1,234 the comma could be a decimal comma or mark thousands. Set "
                "DecimalMark to Comma for decimals, or to Point for thousands.");
  }
  return commas > 0 ? ',' : '.';
}

} // namespace

TypicalRows typicalRows(const std::vector<Line>& start)
{
  constexpr std::size_t most = 1000;
  TypicalRows rows;
  for (auto line = start.rbegin(); line != start.rend() && rows.size() < most; ++line)
  {
    if (line->kind == LineKind::Content &&
        line->text.find_first_not_of(",;\t| ") != line->text.npos)
    {
      rows.push_back(&*line);
    }
  }
  return rows;
}

Dialect chooseDialect(const std::vector<Line>& start, const ReadOptions& options)
{
  const TypicalRows rows = typicalRows(start);
  // Of dialects that do equally well, the first here is taken.
  std::string delimiters("\0;\t|, ", 6);
  if (options.delimiter != Delimiter::Automatic)
  {
    delimiters = std::string_view(",;\t |")[static_cast<int>(options.delimiter) - 1];
  }
  const std::string marks = options.decimalMark == DecimalMark::Automatic ? ".,"
                            : options.decimalMark == DecimalMark::Point   ? "."
                                                                          : ",";
  // The last row may be cut, or be a footer.
  const std::string_view before =
      rows.empty() ? std::string_view() : rows[std::min<std::size_t>(rows.size() - 1, 1)]->text;
  const std::string_view last = rows.empty() ? std::string_view() : rows[0]->text;
  const bool vectors = hasVectors(before) || hasVectors(last);
  const bool tabbed =
      last.find('\t') != last.npos || (rows.size() > 2 && before.find('\t') != before.npos);
  std::vector<Dialect> best;
  Index most = -1;
  for (const char delimiter : delimiters)
  {
    for (const char mark : marks)
    {
      const Dialect dialect{delimiter, mark, vectors && delimiter == ' '};
      const bool possible =
          delimiters.size() == 1 ||
          (delimiter == 0 ? !tabbed
                          : occurs(rows, delimiter) || (delimiter == ' ' && occurs(rows, '\t')));
      Index score = possible ? explained(rows, dialect) : -1;
      // Spaces also part the words of a preamble, and would lose the empty cells between tabs.
      score -= tabbed && delimiter == ' ' && delimiters.size() > 1 ? score / 10 : 0;
      best.resize(score > most ? 0 : best.size());
      most = std::max(most, score);
      if (score == most)
      {
        best.push_back(dialect);
      }
    }
  }

  const auto find = [&](const auto& test) { return std::find_if(best.begin(), best.end(), test); };
  const auto columns = find([](const Dialect& one) { return one.delimiter == ','; });
  const auto decimal =
      find([](auto& one) { return one.delimiter != ',' && one.decimalMark == ','; });
  if (columns != best.end() && best[0].delimiter != ',' && most > 0 &&
      (best[0].delimiter == 0 || best[0].delimiter == ' '))
  {
    const bool asked = options.decimalMark == DecimalMark::Comma;
    if (decimal == best.end() || occurs(rows, '"'))
    {
      return *columns;
    }
    return asked || areDecimals(start, *decimal) ? *decimal : *columns;
  }
  Dialect dialect = best[0];
  if (best.size() > 1 && best[1].delimiter == dialect.delimiter)
  {
    dialect.decimalMark = markOfThrees(rows, dialect.delimiter);
  }
  return dialect;
}

} // namespace ordinal
