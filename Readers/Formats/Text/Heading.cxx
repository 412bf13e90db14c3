#include "Formats/Text/Heading.h"

#include "Formats/Text/CommentNames.h"
#include "Formats/Text/Quantities.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

using Names = std::vector<std::string>;

double unitShare(const Names& names)
{
  const auto blanks = std::count(names.begin(), names.end(), "");
  return static_cast<double>(std::count_if(names.begin(), names.end(), isUnit)) /
         static_cast<double>(std::max<Index>(static_cast<Index>(names.size()) - blanks, 1));
}

/// A line above the rows.
struct Candidate
{
  Candidate(const Line& line, const Layout& layout)
      : line(line.number), text(line.text), names(namesIn(line.text, layout))
  {
    // R leaves the column of row names out of the header.
    if (line.text[0] == '"' && names.size() + 1 == layout.kinds.size() && names.size() > 1)
    {
      names.insert(names.begin(), "");
    }
    for (std::size_t k = 0; k < names.size(); ++k)
    {
      const Cell kind = kindOf(names[k], layout.dialect);
      const bool overNumbers = k < layout.kinds.size() && layout.kinds[k] == Cell::Number;
      filled += names[k].empty() ? 0 : 1;
      texts += kind == Cell::Text && overNumbers ? 1 : 0;
      const bool isDate =
          kind == Cell::Stamp && k < layout.kinds.size() && layout.kinds[k] == Cell::Stamp;
      numbers += (kind == Cell::Number && overNumbers) || isDate ? 1 : 0;
    }
    const bool spaced = layout.dialect.delimiter == ' ';
    // A spreadsheet pads a title with empty cells.
    const bool title = filled == 1 && layout.needed > 1 && !names[0].empty();
    covers = texts > 0 && !title &&
             (spaced ? names.size() == layout.kinds.size() : names.size() >= layout.needed);
  }

  Index line;
  std::string text;
  Names names;
  int filled = 0;
  int texts = 0;   ///< Over the columns of numbers.
  int numbers = 0; ///< Or dates, each over a column of its kind.
  bool covers = false;
};

bool onlyHas(const std::string& text, const char* letters)
{
  return text.find_first_not_of(letters) == text.npos;
}

/// Up to three lines of text above the first row, the nearest first. Rows of nothing but gaps
/// among them move the first row up, but for dashes, which say that the columns have no unit. Rows
/// that are too short, as the first of a capture often is, are entered in `broken`.
std::vector<Candidate> candidatesFor(const std::vector<Line>& start, const Layout& layout,
                                     std::size_t& firstRow, std::vector<Index>& broken)
{
  std::vector<Candidate> above;
  Fields fields;
  for (std::size_t k = firstRow; k-- > 0 && above.size() < 3;)
  {
    const Line& line = start[k];
    splitFields(line.text, layout.dialect, fields);
    const auto isGap = [&](auto field) { return kindOf(field, layout.dialect) == Cell::Empty; };
    const auto isText = [&](auto field) { return kindOf(field, layout.dialect) == Cell::Text; };
    const bool isRule = onlyHas(line.text, "-=_+ \t,;|") && line.text.find("---") != line.text.npos;
    if (line.kind != LineKind::Content || isRule || line.text.rfind("sep=", 0) == 0)
    {
      continue;
    }
    if (std::all_of(fields.begin(), fields.end(), isGap))
    {
      const bool isDashes =
          onlyHas(line.text, "- \t,;|\"") && line.text.find('-') != line.text.npos;
      firstRow = above.empty() && broken.empty() && !isDashes ? k : firstRow;
    }
    else if (above.empty() && fields.size() < layout.needed &&
             std::none_of(fields.begin(), fields.end(), isText))
    {
      broken.push_back(line.number);
    }
    else
    {
      above.emplace_back(line, layout);
    }
  }
  return above;
}

/// Whether the nearest line has numbers and text where the rows have numbers, and cannot be the
/// names.
bool startsWithBrokenRow(const std::vector<Candidate>& above, Header header)
{
  if (above.empty() || above[0].numbers == 0)
  {
    return false;
  }
  const bool isBelowNames = above.size() > 1 && above[1].covers && above[1].numbers == 0;
  return isBelowNames || header == Header::Absent ||
         (!above[0].covers && above[0].numbers > above[0].texts);
}

/// pandas writes ",0,1" above columns without names, and an index from 0 below the empty cell.
bool startsWithNumberedHeader(const std::vector<Line>& start, const Layout& layout)
{
  const Names names = namesIn(start[layout.firstRow].text, layout);
  bool numbered = names.size() > 1 && names[0].empty() && layout.firstRow + 1 < start.size();
  for (std::size_t k = 1; numbered && k < names.size(); ++k)
  {
    numbered = names[k] == std::to_string(k - 1);
  }
  return numbered &&
         start[layout.firstRow + 1].text.rfind(std::string{'0', layout.dialect.delimiter}, 0) == 0;
}

void refuseNames(const Candidate& row, const Layout& layout)
{
  for (std::size_t k = 0; k < std::min(row.names.size(), layout.kinds.size()); ++k)
  {
    if (layout.kinds[k] == Cell::Number && !numberIn(row.names[k], layout.dialect.decimalMark))
    {
      throw Error("Line ", row.line, ", column ", k + 1, ": \"", asUtf8(row.names[k].substr(0, 40)),
                  "\" is not a number, unlike the rows below. Correct it, or set Header or "
                  "SkipLines.");
    }
  }
}

} // namespace

Heading findHeading(const std::vector<Line>& start, const Layout& layout, Header header)
{
  Heading heading;
  heading.firstRow = layout.firstRow;
  std::vector<Index> broken;
  std::vector<Candidate> above = candidatesFor(start, layout, heading.firstRow, broken);
  if (startsWithBrokenRow(above, header))
  {
    broken.push_back(above[0].line);
    above.erase(above.begin());
  }
  if (!broken.empty())
  {
    heading.warnings.push_back(
        broken.size() == 1
            ? text("Line ", broken[0], " is cut or unlike the rows below it, and was left out.")
            : text("Lines ", broken.back(), " to ", broken[0],
                   " are unlike the rows below them, and were left out."));
  }
  if (header == Header::Absent)
  {
    if (!above.empty())
    {
      refuseNames(above[0], layout);
    }
    return heading;
  }
  const auto take = [&](const Candidate& row)
  {
    heading.names = row.names;
    heading.line = row.line;
  };

  const bool twoRows = above.size() > 1 && above[1].covers && above[1].numbers == 0;
  if (twoRows && (layout.needed > 1 || above[1].line + 1 == above[0].line) &&
      (unitShare(above[0].names) > std::max(unitShare(above[1].names), 0.49) || !above[0].covers))
  {
    take(above[1]);
    const bool isTitle = !above[0].covers && unitShare(above[0].names) < 0.5 &&
                         (above[0].filled == 1 || layout.dialect.delimiter == ' ');
    heading.units = isTitle ? Names() : above[0].names;
    heading.title = isTitle ? above[0].text : "";
  }
  else if (!above.empty() && above[0].covers &&
           (above[0].numbers == 0 || header == Header::Present ||
            above[0].line + 1 == start[layout.firstRow].number))
  {
    take(above[0]);
    if (header == Header::Automatic &&
        (above[0].numbers > 0 ||
         (twoRows && layout.needed == 1 && above[1].line + 1 == heading.line)))
    {
      heading.warnings.push_back(text("Line ", heading.line,
                                      " was read as the names of the columns. If it is a broken "
                                      "row, correct it; if not, set Header to Present."));
    }
  }
  else if (header == Header::Present || startsWithNumberedHeader(start, layout))
  {
    take(Candidate(start[layout.firstRow], layout));
    heading.firstRow = layout.firstRow + 1;
  }
  else if (!above.empty() && above[0].filled > 1 && layout.dialect.delimiter != ' ' &&
           above[0].texts == above[0].filled)
  {
    throw Error("Line ", start[layout.firstRow].number, " has ", layout.kinds.size(),
                " fields, and line ", above[0].line, " has ", above[0].names.size(),
                ". Correct it, or set SkipLines or Delimiter.");
  }
  else
  {
    heading.names = namesInComments(start, layout);
    heading.inComment = !heading.names.empty();
    heading.title = above.empty() ? "" : above[0].text;
  }
  return heading;
}

} // namespace ordinal
