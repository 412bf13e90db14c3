#include "Formats/Text/Quantities.h"

#include "Formats/Cells/Fields.h"

#include <regex>

namespace ordinal
{

bool isUnit(const std::string& word)
{
  static const std::regex written(
      R"([(\[].*[)\]]|[-%1]|a\.?u\.?|arb.*|deg.*|[^ -~]+[A-Za-z]{0,3}|sequence|counts?|volts?|)"
      R"(amp(ere)?s?|sec(ond)?s?|min|ppm|rpm|bpm|dB\w?)",
      std::regex::icase);
  static const std::regex symbol(
      R"(([pnumckMG]?(s|m|g|V|A|W|N|J|K|Pa|Hz|bar|Ohm|rad|mol|l)|h|C)([/*^].*|[23])?)");
  return word.size() < 40 && (std::regex_match(word, written) || std::regex_match(word, symbol));
}

void takeQuantities(Column& column, char decimalMark)
{
  Numbers numbers;
  std::string unit;
  for (const std::string_view cell : column.texts)
  {
    const std::size_t end =
        numberIn(cell, decimalMark) ? cell.size() : cell.find_last_of("0123456789") + 1;
    const auto number = numberIn(cell.substr(0, end), decimalMark);
    const std::string_view own = trimmed(cell.substr(end));
    unit = unit.empty() ? own : unit;
    if (!number || (end == 0 && !cell.empty()) || (!own.empty() && own != unit))
    {
      return;
    }
    numbers.push_back(*number);
  }
  if (isUnit(unit))
  {
    column = {column.name, std::move(numbers), {}, unit, column.position};
  }
}

} // namespace ordinal
