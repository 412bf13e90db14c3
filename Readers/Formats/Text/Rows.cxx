#include "Formats/Text/Rows.h"

#include "Formats/Columns/Trend.h"
#include "Formats/Text/Quantities.h"
#include "Plain/Error.h"

#include <cmath>

namespace ordinal
{
namespace
{

std::string_view firstWordOf(std::string_view line)
{
  line = trimmed(line);
  return line.substr(0, line.find_first_of(" \t,;:=0123456789"));
}

/// The settings in a title, such as "R=1K" of "Step Information: R=1K (Step: 1/2)".
std::string settingsIn(std::string_view title)
{
  Fields words;
  splitFields(title, {' '}, words);
  std::string settings;
  for (const std::string_view word : words)
  {
    settings += word.find('=') == word.npos || word.size() < 3
                    ? ""
                    : text(settings.empty() ? "" : " ", word);
  }
  return asUtf8(settings);
}

} // namespace

Rows::Rows(const Layout& layout, const Heading& heading)
    : layout_(layout), heading_(heading),
      columns_(std::max(layout.kinds.size(), heading.names.size())),
      numbers_(columns_.size()), parts_{{0, settingsIn(heading.title)}}
{
  requireRoom(1, static_cast<double>(columns_.size()));
  for (std::size_t k = 0; k < columns_.size(); ++k)
  {
    Column& column = columns_[k].column;
    column.name = k < heading.names.size() ? heading.names[k] : "";
    column.unit = k < heading.units.size() ? heading.units[k] : "";
    column.position = static_cast<Index>(k) + 1;
    columns_[k].kind = k < layout.kinds.size() ? layout.kinds[k] : Cell::Empty;
  }
}

/// Whether a line starts as the title above the first row does.
bool Rows::isTitle(const Line& line) const
{
  return !firstWordOf(heading_.title).empty() &&
         firstWordOf(line.text) == firstWordOf(heading_.title);
}

/// Whether the file stops within a number, as shows where all before it have as many decimals.
bool Rows::isCut(const Line& line)
{
  const std::string_view last = fields_.back();
  const std::size_t decimals =
      last.size() - std::min(last.rfind(layout_.dialect.decimalMark), last.size());
  constexpr Index convincing = 20;
  const bool isShort =
      !line.isEnded && decimals < decimals_ && asManyDecimals_ >= std::max(convincing, rows_ / 2);
  asManyDecimals_ = decimals == decimals_ ? asManyDecimals_ + 1 : 1;
  decimals_ = decimals;
  return isShort;
}

/// Returns whether the fields hold a value, or a gap in the place of one.
bool Rows::readCells()
{
  bool hasValue = false;
  bool hasWord = false;
  for (std::size_t k = layout_.settings; k < fields_.size(); ++k)
  {
    const auto number = numberIn(fields_[k], layout_.dialect.decimalMark);
    numbers_[k] = number;
    const Cell expected = columns_[k].kind;
    if (expected == Cell::Number)
    {
      hasValue |= number && !std::isnan(*number);
      hasWord |= !number && kindOf(fields_[k], layout_.dialect) != Cell::Empty;
    }
  }
  for (std::size_t k = layout_.settings; hasWord && !hasValue && k < fields_.size(); ++k)
  {
    hasValue =
        columns_[k].kind == Cell::Stamp && kindOf(fields_[k], layout_.dialect) == Cell::Stamp;
  }
  return hasValue || !hasWord;
}

void Rows::leaveOut(const Line& line, bool isBroken)
{
  if (isTitle(line))
  {
    parts_.push_back({rows_, settingsIn(line.text)});
    waiting_ = 0;
    return;
  }
  flaws_.addLine(line.number, !isBroken
                                  ? ""
                                  : text("Line ", line.number, " has ", fields_.size(),
                                         " fields, and the other rows have ", layout_.kinds.size(),
                                         ". Correct it, or set Delimiter, SkipLines or LastLine."));
  flaws_.requireFew(rows_, false);
  waiting_ += rows_ > 0 ? 1 : 0;
}

void Rows::append(Filling& filling, std::string_view field, double number, Index line)
{
  Column& column = filling.column;
  filling.written |= !field.empty();
  if (filling.kind == Cell::Number)
  {
    while (column.numbers.size() < rows_)
    {
      column.numbers.push_back(missing);
    }
    column.numbers.push_back(number);
  }
  else if (filling.kind != Cell::Empty)
  {
    column.texts.resize(rows_);
    column.texts.push_back(unescaped(field));
    filling.numberLine = filling.numberLine == 0 && !std::isnan(number) ? line : filling.numberLine;
  }
}

void Rows::add(const Line& line)
{
  if (line.kind != LineKind::Content)
  {
    // In a file of one column, an empty line between rows is an empty cell.
    waiting_ = line.kind == LineKind::Comment && columns_.size() == 1
                   ? 0
                   : waiting_ + (columns_.size() == 1 && rows_ > 0 ? 1 : 0);
    return;
  }
  splitFields(line.text, layout_.dialect, fields_);
  if (std::all_of(fields_.begin(), fields_.end(), [](auto field) { return field.empty(); }))
  {
    waiting_ += fields_.size() >= layout_.needed ? 1 : 0;
    return;
  }
  while (fields_.size() > columns_.size() && fields_.back().empty())
  {
    fields_.pop_back();
  }
  if (fields_.size() < layout_.needed || fields_.size() > columns_.size() || isCut(line))
  {
    const auto isNumber = [&](auto field)
    { return kindOf(field, layout_.dialect) == Cell::Number; };
    leaveOut(line, columns_[0].kind == Cell::Number
                       ? isNumber(fields_[0])
                       : std::any_of(fields_.begin(), fields_.end(), isNumber));
    return;
  }
  if (!readCells() || (!numbers_[0] && columns_[0].kind == Cell::Number && isTitle(line)))
  {
    leaveOut(line, false);
    return;
  }
  constexpr std::size_t longestFooter = 100;
  if (layout_.settings == 0 && !numbers_[0] &&
      (columns_[0].kind == Cell::Number || columns_[0].kind == Cell::Stamp) &&
      kindOf(fields_[0], layout_.dialect) == Cell::Text && doubtful_.size() < longestFooter)
  {
    doubtful_.push_back(line);
    return;
  }
  if (doubtful_.empty())
  {
    addRow(line);
    return;
  }
  doubtful_.push_back(line);
  for (const Line& row : std::exchange(doubtful_, {}))
  {
    splitFields(row.text, layout_.dialect, fields_);
    fields_.resize(std::min(fields_.size(), columns_.size()));
    readCells();
    addRow(row);
  }
}

void Rows::addRow(const Line& line)
{
  flaws_.rowFollows();
  for (; waiting_ > 0; --waiting_)
  {
    emptyRows_.push_back(rows_++);
  }
  for (std::size_t k = layout_.settings; k < fields_.size(); ++k)
  {
    Filling& filling = columns_[k];
    const double number = numbers_[k].value_or(missing);
    if (filling.kind == Cell::Empty && (!numbers_[k] || !std::isnan(number)))
    {
      filling.kind = numbers_[k] || isOutOfRange(fields_[k], layout_.dialect.decimalMark)
                         ? Cell::Number
                         : Cell::Text;
    }
    if (!numbers_[k] && filling.kind == Cell::Number)
    {
      flaws_.addCell(line.number, k, fields_[k]);
    }
    filling.reached = true;
    append(filling, fields_[k], number, line.number);
  }
  if (++rows_ % (Index{1} << 10) == 0)
  {
    requireRoom(static_cast<double>(rows_), static_cast<double>(columns_.size()));
  }
}

void Rows::dropEmptyRows(std::vector<Column>& columns)
{
  for (Part& part : parts_)
  {
    part.firstRow -=
        std::lower_bound(emptyRows_.begin(), emptyRows_.end(), part.firstRow) - emptyRows_.begin();
  }
  const auto compact = [&](auto& values)
  {
    Index kept = 0;
    auto empty = emptyRows_.begin();
    for (Index row = 0; row < static_cast<Index>(values.size()); ++row)
    {
      if (empty != emptyRows_.end() && *empty == row)
      {
        ++empty;
      }
      else
      {
        std::swap(values[kept++], values[row]);
      }
    }
    return kept;
  };
  for (Column& column : columns)
  {
    column.numbers.truncate(compact(column.numbers));
    column.texts.resize(compact(column.texts));
  }
}

void Rows::finish(Table& table)
{
  for (const Line& line : doubtful_)
  {
    flaws_.addLine(line.number, {});
  }
  flaws_.requireFew(rows_, true);
  if (rows_ == 0)
  {
    throw Error("The file has no rows below its header. Check that it is complete, or set Header.");
  }
  requireRoom(static_cast<double>(rows_), static_cast<double>(columns_.size()));
  bool labelled = false;
  for (Filling& filling : columns_)
  {
    Column& column = filling.column;
    // LabVIEW names a column for times that it does not write, and a setting can head one.
    const bool idle = column.name.empty() || !filling.reached || column.name == "X_Value" ||
                      kindOf(column.unit, layout_.dialect) == Cell::Number;
    if (!filling.written && idle)
    {
      continue;
    }
    const bool isText = filling.kind == Cell::Text || filling.kind == Cell::Stamp;
    column.texts.resize(isText ? rows_ : 0);
    while (!isText && column.numbers.size() < rows_)
    {
      column.numbers.push_back(missing);
    }
    if (filling.kind == Cell::Text)
    {
      takeQuantities(column, layout_.dialect.decimalMark);
    }
    if (filling.numberLine > 0 && !column.texts.empty())
    {
      table.warnings.push_back(text("Column ", column.position,
                                    " is kept as text, though it has a number in line ",
                                    filling.numberLine, "."));
    }
    const Trend trend =
        columns_.size() > 1 && !emptyRows_.empty() ? trendOf(column.numbers) : Trend();
    labelled |= !column.texts.empty() ||
                (trend.isClockLike() && trend.rises + trend.falls + 1 >= Trend::convincing);
    table.columns.push_back(std::move(column));
  }

  // Where rows have a time or a label, one without is no sample.
  if (labelled)
  {
    dropEmptyRows(table.columns);
  }
  else if (!emptyRows_.empty())
  {
    table.warnings.push_back(text(
        "Lines without values between the rows were read as missing samples: ", emptyRows_.size(),
        "."));
  }
  flaws_.warn(table);
  table.parts = std::move(parts_);
}

} // namespace ordinal
