#include "Formats/Text/Rows.h"

#include "Formats/Columns/TimeAxis.h"
#include "Plain/Error.h"

#include <cmath>

namespace ordinal
{

Rows::Rows(const Layout& layout, const Heading& heading)
    : layout_(layout), columns_(std::max(layout.kinds.size(), heading.names.size())),
      numbers_(columns_.size())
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

std::string Rows::faultOfRow(const Line& line)
{
  const std::size_t given = fields_.size();
  while (fields_.size() > columns_.size() && fields_.back().empty())
  {
    fields_.pop_back();
  }
  if (fields_.size() < layout_.needed || fields_.size() > columns_.size())
  {
    return text("Line ", line.number, " has ", given, " fields, and the other rows have ",
                layout_.kinds.size(), ". Correct it, or set Delimiter, SkipLines or LastLine.");
  }
  for (std::size_t k = layout_.settings; k < fields_.size(); ++k)
  {
    Filling& filling = columns_[k];
    const auto number = numberIn(fields_[k], layout_.dialect.decimalMark);
    numbers_[k] = number.value_or(missing);
    if (!number && filling.kind == Cell::Number)
    {
      return text("Line ", line.number, ", column ", k + 1, ": \"",
                  asUtf8(fields_[k].substr(0, 40)),
                  "\" is not a number, unlike the other rows. Correct it, or set DecimalMark, "
                  "SkipLines or LastLine.");
    }
    if (filling.kind == Cell::Empty && !(number && std::isnan(*number)))
    {
      filling.kind = number ? Cell::Number : Cell::Text;
    }
  }
  return {};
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
  if (const std::string fault = faultOfRow(line); !fault.empty())
  {
    // Text without numbers may be a footer, which only the rest of the file can tell.
    const auto isNumber = [&](auto field)
    { return kindOf(field, layout_.dialect) == Cell::Number; };
    const bool startsLikeRow = line.text.find_first_of("0123456789+-") == 0;
    if (rows_ == 0 || startsLikeRow || std::any_of(fields_.begin(), fields_.end(), isNumber))
    {
      throw Error(footer_ > 0 ? footerFault_ : fault);
    }
    footerFault_ = footer_ > 0 ? footerFault_ : fault;
    footer_ = footer_ > 0 ? footer_ : line.number;
    return;
  }
  if (footer_ > 0)
  {
    throw Error(footerFault_);
  }
  for (; waiting_ > 0; --waiting_)
  {
    emptyRows_.push_back(rows_++);
  }
  for (std::size_t k = layout_.settings; k < fields_.size(); ++k)
  {
    columns_[k].reached = true;
    append(columns_[k], fields_[k], numbers_[k], line.number);
  }
  if (++rows_ % (Index{1} << 20) == 0)
  {
    requireRoom(static_cast<double>(rows_), static_cast<double>(columns_.size()));
  }
}

void Rows::dropEmptyRows(std::vector<Column>& columns) const
{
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
    if (filling.numberLine > 0)
    {
      table.warnings.push_back(text("Column ", column.position,
                                    " is kept as text, though it has a number in line ",
                                    filling.numberLine, "."));
    }
    labelled |= isText || (columns_.size() > 1 && trendOf(column.numbers).rises());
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
        "Empty lines between the rows were read as missing samples: ", emptyRows_.size(), "."));
  }
  if (footer_ > 0)
  {
    table.warnings.push_back(
        text("Line ", footer_, " and any after it hold no numbers, and were left out."));
  }
}

} // namespace ordinal
