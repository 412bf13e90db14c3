#include "Formats/Workbook/Sheet.h"

#include "Formats/Archives/Unpacked.h"
#include "Formats/Cells/Fields.h"
#include "Formats/Workbook/Xml.h"
#include "Plain/Error.h"

#include <charconv>
#include <cmath>
#include <ctime>

namespace ordinal
{
namespace
{

/// Of a spreadsheet.
constexpr Index mostRows = Index{1} << 20;
constexpr Index lastColumn = Index{1} << 14;

/// -1 when it is none.
Index integerIn(std::string_view digits)
{
  Index value = -1;
  std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return value;
}

/// From 1, for a reference such as "AB12"; 0 when there is none.
Index columnIn(std::string_view reference)
{
  Index column = 0;
  for (const char letter : reference.substr(0, 4))
  {
    column = letter >= 'A' && letter <= 'Z' ? 26 * column + (letter - 'A' + 1) : column;
  }
  return column;
}

/// A double keeps the days of our time to about 10 µs, so the stamp is rounded to 0.1 ms.
std::string stampOf(double days, bool hasDate, bool countsFrom1904)
{
  constexpr Index ticksPerSecond = 10000;
  constexpr Index secondsPerDay = 86400;
  const Index ticks = std::llround(days * secondsPerDay * ticksPerSecond);
  const std::time_t seconds =
      ticks / ticksPerSecond - (countsFrom1904 ? 24107 : 25569) * secondsPerDay;
  std::tm parts{};
  gmtime_r(&seconds, &parts);
  std::string stamp(40, ' ');
  stamp.resize(std::strftime(stamp.data(), stamp.size(), hasDate ? "%Y-%m-%d %H:%M:%S" : "%H:%M:%S",
                             &parts));
  // A date that has no clock time may find that in another column.
  return hasDate && ticks % (secondsPerDay * ticksPerSecond) == 0
             ? stamp.substr(0, stamp.find(' '))
             : stamp + '.' + std::to_string(ticksPerSecond + ticks % ticksPerSecond).substr(1);
}

/// Text stays one field, and a comment only at the start of a row.
std::string quoted(std::string_view words, bool isFirst)
{
  const bool isComment = isFirst && words.rfind('#', 0) == 0;
  std::string field = isComment ? "" : "\"";
  for (const char letter : words)
  {
    field.append(letter == '"' && !isComment ? 2 : 1,
                 static_cast<unsigned char>(letter) < ' ' ? ' ' : letter);
  }
  return isComment ? field : field + '"';
}

class Cells
{
public:
  Cells(const Book& book, char decimalMark) : book_(book), decimalMark_(decimalMark) {}

  void open(const XmlElement& element)
  {
    if (element.name == "row")
    {
      row_ = std::max(integerIn(element["r"]), row_ + 1);
      column_ = 0;
    }
    else if (element.name == "c")
    {
      column_ = std::max(columnIn(element["r"]), column_ + 1);
      type_ = element["t"];
      style_ = integerIn(element["s"]);
      value_.clear();
    }
    isInValue_ = element.name == "v" || element.name == "t";
    if (row_ > mostRows || column_ > lastColumn)
    {
      throw Error("The sheet has more rows or columns than a workbook can. Save it again.");
    }
  }

  void add(std::string_view some) { value_ += isInValue_ ? some : ""; }

  void close(std::string_view name)
  {
    isInValue_ = false;
    if (name != "c" || value_.empty() || row_ == 0)
    {
      return;
    }
    lines_.resize(row_);
    Line& line = lines_.back();
    const std::string cell = field();
    const Index tabs = std::max<Index>(column_ - line.cells, 0);
    line.text.append(tabs, '\t').append(cell);
    line.cells = column_;
    width_ = std::max(width_, column_);
    letters_ += static_cast<double>(cell.size());
    // A long text can be used in every cell, and one far cell lengthens every row.
    if (const double size = letters_ + static_cast<double>(width_ * row_); size > checked_)
    {
      requireUnpackable(size, 0);
      checked_ = size + 1e6;
    }
  }

  SheetText finish()
  {
    SheetText sheet{{}, hasFractions_};
    for (Line& line : lines_)
    {
      sheet.lines.append(std::exchange(line.text, {}))
          .append(std::max<Index>(width_ - line.cells, 0), '\t') += '\n';
    }
    return sheet;
  }

private:
  struct Line
  {
    std::string text;
    Index cells = 1;
  };

  /// A column that shows clock times keeps their days if its first has one. Otherwise it may still
  /// run past midnight.
  bool hasDays(double days) { return startsLate_.emplace(column_, days >= 1).first->second; }

  std::string field()
  {
    if (type_ == "s")
    {
      const Index k = integerIn(value_);
      return k >= 0 && k < static_cast<Index>(book_.strings.size())
                 ? quoted(book_.strings[k], column_ == 1)
                 : "";
    }
    const auto number = type_.empty() || type_ == "n" ? numberIn(value_) : std::nullopt;
    if (!number)
    {
      return type_ == "e" ? "#N/A" : quoted(value_, column_ == 1);
    }
    constexpr double lastDay = 2958466; // The end of the year 9999.
    const Shown shown = style_ >= 0 && style_ < static_cast<Index>(book_.styles.size())
                            ? book_.styles[style_]
                            : Shown::Number;
    if (shown != Shown::Number && *number >= 0 && *number < lastDay)
    {
      return stampOf(*number, shown == Shown::Date || hasDays(*number), book_.countsFrom1904);
    }
    hasFractions_ |= value_.find('.') != value_.npos;
    std::replace(value_.begin(), value_.end(), '.', decimalMark_);
    return value_;
  }

  const Book& book_;
  char decimalMark_;
  std::vector<Line> lines_;
  std::map<Index, bool> startsLate_;
  Index row_ = 0;
  Index column_ = 0;
  Index width_ = 1;
  double letters_ = 0;
  double checked_ = 0;
  std::string type_;
  Index style_ = 0;
  std::string value_;
  bool isInValue_ = false;
  bool hasFractions_ = false;
};

} // namespace

SheetText textOf(const Zip& archive, const Book& book, const Book::Sheet& sheet, char decimalMark)
{
  Cells cells(book, decimalMark);
  walkXml(archive, sheet.member,
          {[&](const XmlElement& element) { cells.open(element); },
           [&](std::string_view name) { cells.close(name); },
           [&](std::string_view some) { cells.add(some); }},
          HUGE_VAL);
  return cells.finish();
}

} // namespace ordinal
