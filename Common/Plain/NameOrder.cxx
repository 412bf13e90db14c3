#include "Plain/NameOrder.h"

#include <algorithm>
#include <regex>

namespace ordinal
{
namespace
{

/// The name with zeros before each whole number, so that text sorts as numbers do.
std::string paddedName(const std::string& name)
{
  constexpr std::size_t width = 20;
  std::string padded;
  for (std::size_t at = 0; at < name.size();)
  {
    const std::size_t end = std::min(name.find_first_not_of("0123456789", at), name.size());
    const bool isFraction = at > 1 && name[at - 1] == '.' &&
                            std::isdigit(static_cast<unsigned char>(name[at - 2])) != 0;
    padded.append(end > at && !isFraction ? width - std::min(end - at, width) : 0, '0');
    padded += name.substr(at, std::max(end - at, std::size_t{1}));
    at = std::max(end, at + 1);
  }
  return padded;
}

const std::regex& directionWords()
{
  static const std::regex words(
      "(^|[^a-z])(?:sweep|ramp)?(?:(up|fwd|forward|inc|increasing|rising|ascending)|"
      "(down|dn|bwd|back|backward|rev|reverse|decreasing|falling|descending))"
      "(?:wards?|s|sweep|ramp)?(?![a-z])",
      std::regex::icase);
  return words;
}

} // namespace

std::vector<std::string> shortNames(const std::vector<std::string>& paths)
{
  std::size_t common = paths.empty() ? 0 : paths[0].rfind('/') + 1;
  for (const std::string& path : paths)
  {
    while (common > 0 && path.compare(0, common, paths[0], 0, common) != 0)
    {
      common = common > 1 ? paths[0].rfind('/', common - 2) + 1 : 0;
    }
  }
  std::vector<std::string> names;
  names.reserve(paths.size());
  for (const std::string& path : paths)
  {
    names.push_back(path.substr(common));
  }
  return names;
}

bool sortInTwoWays(std::vector<std::string> names)
{
  std::sort(names.begin(), names.end());
  std::transform(names.begin(), names.end(), names.begin(), paddedName);
  return !std::is_sorted(names.begin(), names.end());
}

std::vector<int> directionsIn(const std::vector<std::string>& names)
{
  std::vector<int> directions;
  for (const std::string& name : names)
  {
    int direction = 0;
    for (std::sregex_iterator word(name.begin(), name.end(), directionWords()), end; word != end;
         ++word)
    {
      direction = (*word)[2].matched ? 1 : -1;
    }
    directions.push_back(direction);
  }
  const auto has = [&](int way)
  { return std::count(directions.begin(), directions.end(), way) > 0; };
  return has(1) && has(-1) ? directions : std::vector<int>(names.size());
}

std::vector<std::string> withoutDirections(std::vector<std::string> names)
{
  if (directionsIn(names) != std::vector<int>(names.size()))
  {
    for (std::string& name : names)
    {
      name = std::regex_replace(name, directionWords(), "$1");
    }
  }
  return names;
}

} // namespace ordinal
