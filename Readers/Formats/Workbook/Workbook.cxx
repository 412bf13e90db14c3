#include "Formats/Workbook/Workbook.h"

#include "Formats/Archives/Unpacked.h"
#include "Formats/Text/DelimitedText.h"
#include "Formats/Workbook/Sheet.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

Table tableOf(SheetText sheet, ReadOptions options)
{
  options.delimiter = Delimiter::Tab;
  options.encoding = "UTF-8";
  if (options.decimalMark == DecimalMark::Automatic && sheet.hasFractions)
  {
    options.decimalMark = DecimalMark::Point;
  }
  Unpacked input(std::move(sheet.lines));
  return readDelimitedText(input, options);
}

} // namespace

Table readWorkbook(const Zip& archive, const ReadOptions& options)
{
  const Book book = readBook(archive);
  std::vector<Book::Sheet> sheets = book.sheets;
  const auto merit = [&](const Book::Sheet& sheet) {
    return std::tuple(sheet.name == options.group, !sheet.isHidden, archive.sizeOf(sheet.member));
  };
  std::stable_sort(sheets.begin(), sheets.end(),
                   [&](auto& a, auto& b) { return merit(a) > merit(b); });
  constexpr std::size_t mostTried = 10;
  sheets.resize(
      std::min(sheets.size(), !sheets.empty() && sheets[0].name == options.group ? 1 : mostTried));

  std::string firstFault;
  for (const Book::Sheet& sheet : sheets)
  {
    SheetText content =
        textOf(archive, book, sheet, options.decimalMark == DecimalMark::Comma ? ',' : '.');
    Table table;
    try
    {
      table = tableOf(std::move(content), options);
    }
    catch (const Error& fault)
    {
      firstFault =
          firstFault.empty() ? text("Sheet \"", sheet.name, "\": ", fault.what()) : firstFault;
      continue;
    }
    table.detected[0] = text("Sheet \"", sheet.name, "\" of a workbook; a line is a row");
    std::string others;
    for (std::size_t k = 0; book.sheets.size() > 1 && k < book.sheets.size(); ++k)
    {
      const std::string& name = book.sheets[k].name;
      table.series.push_back(name);
      others += name == sheet.name || others.size() > 200
                    ? ""
                    : text(others.empty() ? "\"" : ", \"", name, '"');
    }
    if (!others.empty() && sheet.name != options.group)
    {
      table.warnings.push_back(text("The sheet \"", sheet.name,
                                    "\" was read. Set Group to read another: ", others, "."));
    }
    return table;
  }
  throw Error(firstFault.empty() ? "The file is a zip archive, and no .xlsx workbook or .npz file. "
                                   "Unpack it, or export the sheet as CSV."
                                 : firstFault);
}

} // namespace ordinal
