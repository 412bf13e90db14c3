#include "Formats/Columns/TimeSettings.h"

#include "Formats/Cells/Fields.h"

#include <cmath>
#include <map>
#include <regex>

namespace ordinal
{

bool takeTimeSetting(std::string_view setting, char decimalMark, Table& table)
{
  static const std::regex pattern(
      R"(\W*(?:(delta[ _]?[xt]|x?increment|dt|time[ _]?step|sampl(?:e|ing)[ _]?(?:interval|period))|)"
      R"((fs|sfreq|srate|sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?))|(x0|start)))"
      R"(\s*(?:[(\[]([^)\]]*)[)\]])?[\s:=,;"]+([-+]?[\d.]+(?:,\d+)?(?:e[-+]?\d+)?))"
      R"([\s,;"]*([^\s,;"\d.+-]*)([\s,;"].*)?)",
      std::regex::icase);
  static const std::map<std::string, double> steps{
      {"", 1},      {"s", 1},     {"sec", 1},    {"seconds", 1},      {"ms", 1e-3},
      {"us", 1e-6}, {"ns", 1e-9}, {"ps", 1e-12}, {"\xC2\xB5s", 1e-6}, {"\xB5s", 1e-6}};
  static const std::map<std::string, double> rates{
      {"", 1},    {"Hz", 1},   {"hz", 1},      {"kHz", 1e3},   {"MHz", 1e6},  {"GHz", 1e9},
      {"S/s", 1}, {"Sa/s", 1}, {"kSa/s", 1e3}, {"MSa/s", 1e6}, {"GSa/s", 1e9}};

  const std::string line(setting.substr(0, 200)); // std::regex recurses once a character.
  std::smatch parts;
  if (!std::regex_match(line, parts, pattern))
  {
    return false;
  }
  const auto& units = parts[2].matched ? rates : steps;
  const auto unit = units.find(parts[4].matched ? parts[4] : parts[6]);
  const std::string digits = parts[5];
  const double value = numberIn(digits, decimalMark).value_or(missing) *
                       (unit == units.end() ? missing : unit->second);
  if (!std::isfinite(value))
  {
    return false;
  }
  if (parts[3].matched)
  {
    table.startTime = table.startTime == 0 ? value : table.startTime;
  }
  else if (value > 0 && !table.timeStep)
  {
    table.timeStep = parts[2].matched ? 1 / value : value;
  }
  return true;
}

} // namespace ordinal
