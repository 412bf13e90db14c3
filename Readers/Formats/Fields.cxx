#include "Formats/Fields.h"

#include <algorithm>
#include <charconv>
#include <iconv.h>
#include <limits>

namespace ordinal
{

std::string_view trimmed(std::string_view text)
{
  const auto first = text.find_first_not_of(" \t");
  return first == text.npos ? "" : text.substr(first, text.find_last_not_of(" \t") - first + 1);
}

void splitFields(std::string_view line, char delimiter, std::vector<std::string>& fields)
{
  const bool blanks = delimiter == ' ';
  fields.assign(1, {});
  bool quoted = false;
  line = blanks ? trimmed(line) : line;
  for (std::size_t at = 0; at < line.size(); ++at)
  {
    const char letter = line[at];
    if (letter == '"' && quoted && at + 1 < line.size() && line[at + 1] == '"')
    {
      fields.back() += line[++at];
    }
    else if (letter == '"' && (quoted || trimmed(fields.back()).empty()))
    {
      quoted = !quoted;
    }
    else if (!quoted && (letter == delimiter || (blanks && letter == '\t')))
    {
      at = blanks ? line.find_first_not_of(" \t", at) - 1 : at;
      fields.emplace_back();
    }
    else
    {
      fields.back() += letter;
    }
  }
  for (std::string& field : fields)
  {
    field = std::string(trimmed(field));
  }
}

bool startsWithSpreadsheetError(std::string_view text)
{
  const auto errors = {"#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!"};
  return !text.empty() && text[0] == '#' &&
         std::any_of(errors.begin(), errors.end(),
                     [&](std::string_view error) { return text.substr(0, error.size()) == error; });
}

std::optional<double> numberIn(std::string_view field)
{
  if (field.empty() || field == "NA" || field == "N/A" || field == "n/a" ||
      startsWithSpreadsheetError(field))
  {
    return std::numeric_limits<double>::quiet_NaN();
  }
  if (field.size() > 1 && field[0] == '+' && field[1] != '-')
  {
    field.remove_prefix(1);
  }
  double value = 0;
  const char* const end = field.data() + field.size();
  const auto parsed = std::from_chars(field.data(), end, value);
  return parsed.ec == std::errc() && parsed.ptr == end ? std::optional(value) : std::nullopt;
}

std::string asUtf8(std::string_view text)
{
  std::string input(text);
  if (std::all_of(text.begin(), text.end(), [](char letter) { return (letter & 0x80) == 0; }))
  {
    return input;
  }
  for (const char* encoding : {"UTF-8", "ISO-8859-1"})
  {
    std::string output(2 * input.size(), ' ');
    char* from = input.data();
    char* to = output.data();
    std::size_t unread = input.size();
    std::size_t room = output.size();
    iconv_t converter = iconv_open("UTF-8", encoding);
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    if (unread == 0)
    {
      return output.substr(0, output.size() - room);
    }
  }
  return input;
}

} // namespace ordinal
