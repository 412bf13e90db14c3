#include "Plain/NamedNumbers.h"

#include "Plain/Error.h"
#include "Plain/NameOrder.h"
#include "Plain/Statistics.h"
#include "Plain/TimeUnits.h"

#include <charconv>
#include <map>
#include <optional>
#include <regex>
#include <set>
#include <tuple>

namespace ordinal
{
namespace
{

bool isDigit(char c)
{
  return c >= '0' && c <= '9';
}

/// The bytes of letters beyond ASCII count too.
bool isLetter(char c)
{
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 128;
}

struct Number
{
  double size = 0;
  bool hasDash = false;
  bool isSigned = false; ///< Its dash follows another separator, so can only be a minus.
  bool isWhole = true;
  bool isAssigned = false; ///< It follows an equals sign.
  std::size_t digits = 0;
  std::string name; ///< The word before it, where that is likely to be a symbol.
  std::string unit; ///< The letters straight after it.
};

/// What tells a number from the others in a path: the folders above the file, the word before it,
/// and how many numbers before it have that word.
using Place = std::tuple<int, std::string, int>;

/// Reads the number at `at`, and moves past it. A comma or a p can stand for the point.
Number numberAt(const std::string& name, std::size_t& at)
{
  const auto peek = [&](std::size_t ahead)
  { return at + ahead < name.size() ? name[at + ahead] : ' '; };
  std::string written;
  const auto takeDigits = [&]
  {
    while (isDigit(peek(0)))
    {
      written += name[at++];
    }
  };
  Number number;
  takeDigits();
  number.digits = written.size();
  if ((peek(0) == '.' || peek(0) == ',' || peek(0) == 'p') && isDigit(peek(1)))
  {
    written += '.';
    ++at;
    takeDigits();
  }
  const std::size_t sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
  if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign)))
  {
    written += name.substr(at, 1 + sign);
    at += 1 + sign;
    takeDigits();
  }
  number.isWhole = written.size() == number.digits;
  std::from_chars(written.data(), written.data() + written.size(), number.size);
  for (std::size_t k = 0; isLetter(peek(k)); ++k)
  {
    number.unit += peek(k);
  }
  return number;
}

void addNumbers(const std::string& name, int depth, std::map<Place, Number>& numbers)
{
  constexpr std::size_t longestSymbol = 2;
  std::map<std::string, int> seen;
  std::string word;
  std::string between; // Since that word, or the last number.
  for (std::size_t at = 0; at < name.size();)
  {
    if (isDigit(name[at]))
    {
      const std::size_t begin = at;
      Number number = numberAt(name, at);
      number.hasDash = !between.empty() && between.back() == '-';
      number.isSigned = number.hasDash && (between.size() > 1 || (word.empty() && seen.empty()));
      number.isAssigned = between.find('=') != between.npos;
      const bool adjoins = between.empty() || number.isAssigned;
      number.name = adjoins || word.size() <= longestSymbol ? word : "";
      if (number.isAssigned && word.empty())
      {
        // A symbol that ends in a digit, as R1 does.
        const std::size_t end = begin - between.size();
        const std::size_t start = end == 0 ? 0 : name.find_last_of(" _-,;(", end - 1) + 1;
        number.name = name.substr(start, end - start);
      }
      numbers[{depth, lowerCase(word), seen[lowerCase(word)]++}] = number;
      // A unit is no name for the next number, unless nothing parts the two.
      const std::size_t end = at + number.unit.size();
      at = end < name.size() && isDigit(name[end]) ? at : end;
      word.clear();
      between.clear();
    }
    else if (isLetter(name[at]))
    {
      word = (between.empty() ? word : "") + name[at++];
      between.clear();
    }
    else
    {
      between += name[at++];
    }
  }
}

std::map<Place, Number> numbersIn(std::string path)
{
  const std::size_t dot = path.find_last_of("./");
  if (dot != path.npos && path[dot] == '.' && isLetter(path[dot + 1]))
  {
    path.resize(dot);
  }
  std::map<Place, Number> numbers;
  for (int depth = 0; !path.empty(); ++depth)
  {
    const std::size_t slash = path.rfind('/');
    addNumbers(path.substr(slash + 1), depth, numbers);
    path.resize(slash == path.npos ? 0 : slash);
  }
  return numbers;
}

/// How many of `common` make one of `unit`, where the two differ by an SI prefix; otherwise 1.
double ratioOf(const std::string& unit, const std::string& common)
{
  static const std::map<std::string, int> powers{{"", 0},   {"p", -12}, {"n", -9}, {"u", -6},
                                                 {"µ", -6}, {"m", -3},  {"k", 3},  {"K", 3},
                                                 {"M", 6},  {"Meg", 6}, {"G", 9}};
  for (const auto& [prefix, power] : powers)
  {
    for (const auto& [other, otherPower] : powers)
    {
      if (unit.rfind(prefix, 0) == 0 && common.rfind(other, 0) == 0 &&
          unit.substr(prefix.size()) == common.substr(other.size()))
      {
        return std::pow(10.0, power - otherPower);
      }
    }
  }
  return 1;
}

struct Candidate
{
  Parameters parameters;
  int depth = 0;
  bool isSerial = false; ///< Or a date.
  bool isBare = true;    ///< Whole numbers without a symbol or a unit, as a time of day is.
  bool hasUnit = false;
  std::size_t distinct = 0;
  Index found = 0;

  auto merit() const { return std::tuple(!isSerial, !isBare, distinct, hasUnit, -depth); }
};

Candidate candidateAt(const Place& place, const std::vector<std::map<Place, Number>>& all)
{
  constexpr std::size_t digitsOfDate = 6;
  std::vector<const Number*> numbers;
  std::map<std::string, int> units;
  bool dashIsSign = false; // It is a separator where all have one.
  for (const auto& some : all)
  {
    const auto found = some.find(place);
    numbers.push_back(found == some.end() ? nullptr : &found->second);
    if (numbers.back())
    {
      ++units[found->second.unit];
      dashIsSign |= !found->second.hasDash;
    }
  }
  std::string unit = std::max_element(units.begin(), units.end(),
                                      [](auto& a, auto& b) { return a.second < b.second; })
                         ->first;
  // Beside a plain number, a letter such as k is a factor and no unit.
  unit = units.count("") > 0 && ratioOf(unit, "") != 1 ? "" : unit;
  Candidate candidate{{}, std::get<0>(place)};
  std::set<double> distinct;
  bool areWhole = true;
  bool areDates = true;
  bool areAssigned = true;
  for (const Number* number : numbers)
  {
    double& value = candidate.parameters.values.emplace_back(missing);
    if (number)
    {
      const bool isNegative = number->isSigned || (number->hasDash && dashIsSign);
      value = (isNegative ? -1 : 1) * number->size * ratioOf(number->unit, unit);
      distinct.insert(value);
      areWhole &= number->isWhole;
      areDates &= number->digits >= digitsOfDate;
      candidate.parameters.name = number->name.empty() ? "Parameter" : number->name;
      areAssigned &= number->isAssigned;
      candidate.isBare &= number->name.empty();
      ++candidate.found;
    }
  }
  candidate.parameters.name += unit.empty() ? "" : " (" + unit + ")";
  candidate.distinct = distinct.size();
  const bool counts =
      *distinct.rbegin() - *distinct.begin() + 1 == static_cast<double>(distinct.size());
  candidate.hasUnit = !unit.empty() && unit != "x" && unit != "y" && unit != "z";
  candidate.isSerial = areWhole && unit.empty() && !areAssigned && (counts || areDates);
  candidate.isBare &= areWhole && unit.empty();
  constexpr double mostChannels = 32;
  candidate.parameters.areSettings = areAssigned || !areWhole || candidate.hasUnit ||
                                     (!counts && *distinct.rbegin() > mostChannels);
  return candidate;
}

std::string rangeOf(const Parameters& parameters)
{
  Extremes ends;
  for (const double value : parameters.values)
  {
    ends.add(value);
  }
  const int digits = digitsFor(ends.high, ends.high - ends.low);
  return text("from ", rounded(ends.low, digits), " to ", rounded(ends.high, digits));
}

/// The numbers that vary among most of the names, the likeliest first.
std::vector<Candidate> candidatesIn(const std::vector<std::string>& names)
{
  const std::vector<std::string> paths = withoutDirections(names);
  std::vector<std::map<Place, Number>> all;
  std::set<Place> places;
  for (const std::string& path : paths)
  {
    for (const auto& [place, number] : all.emplace_back(numbersIn(path)))
    {
      places.insert(place);
    }
  }
  std::vector<Candidate> varying;
  for (const Place& place : places)
  {
    Candidate candidate = candidateAt(place, all);
    if (2 * candidate.found > static_cast<Index>(paths.size()) && candidate.distinct > 1)
    {
      varying.push_back(std::move(candidate));
    }
  }
  std::stable_sort(varying.begin(), varying.end(),
                   [](const Candidate& a, const Candidate& b) { return a.merit() > b.merit(); });
  return varying;
}

/// A way to write a number in a name, where a point or a minus is not wanted.
struct Notation
{
  std::regex pattern;
  const char* plain; ///< The same number as it is usually written.
  std::regex likely; ///< What one of the names must have for this to win where both readings fit.
  const char* meaning;
};

const std::vector<Notation>& notations()
{
  static const std::vector<Notation> all{
      {std::regex(R"((\d)([kKMGunV]|R)(\d+)(?!\.?\d))"), "$1.$3$2",
       std::regex(R"((^|[^A-Za-z])[RCLf]?\d+[kKMGunVR]\d)"),
       "a letter between digits as their point"},
      {std::regex(R"(([A-Za-z=]_?-?\d{1,3})_(\d+)(?![\d.]*_\d|\d|\.\d))"), "$1.$2",
       std::regex(
           R"(\D0_\d|(^|[^A-Za-z])(?!ch|run|exp|test|rep|set|no|day)[A-Za-z]+=?-?\d+_(0\d|[2-9]|1\d))"),
       "an underscore between digits as their point"},
      {std::regex(R"(([A-Za-z][_=])(?:m|n|neg|minus)(\d))"), "$1-$2",
       std::regex(R"([_=](neg|minus)\d)"), "a letter before a number as its minus sign"}};
  return all;
}

/// Reads the names in a `notation`, if that tells them apart better than what has been `found`, or
/// as well where it is likely. Returns a sentence wherever the two readings differ.
std::string tryNotation(const Notation& notation, std::vector<std::string>& paths,
                        std::vector<Candidate>& found)
{
  static const std::regex ohms(R"((\d\.\d+)R)");
  static const std::regex plus(R"(([A-Za-z][_=])p(\d))");
  std::vector<std::string> respelled;
  std::optional<std::size_t> example;
  bool isLikely = false;
  for (const std::string& path : paths)
  {
    const std::string plain = std::regex_replace(path, notation.pattern, notation.plain);
    example = plain != path && !example ? respelled.size() : example;
    isLikely |= std::regex_search(path, notation.likely);
    respelled.push_back(std::regex_replace(std::regex_replace(plain, ohms, "$1"), plus, "$1$2"));
  }
  std::vector<Candidate> other = example ? candidatesIn(respelled) : std::vector<Candidate>();
  if (other.empty() || (!found.empty() && other[0].parameters.values == found[0].parameters.values))
  {
    return "";
  }
  const auto fit = [](const Candidate& one) { return std::pair(one.found, one.distinct); };
  // A second number that counts from 1 repeats a setting.
  const bool countsRepeats = std::any_of(found.begin(), found.end(),
                                         [&](const Candidate& one)
                                         {
                                           return one.isSerial && one.isBare &&
                                                  std::count(one.parameters.values.begin(),
                                                             one.parameters.values.end(), 1.0) > 1;
                                         });
  const bool wins = found.empty() || other[0].found > found[0].found ||
                    (!countsRepeats && fit(other[0]) >= fit(found[0]) &&
                     (isLikely || fit(other[0]) > fit(found[0])));
  if (wins)
  {
    paths.swap(respelled);
    found.swap(other);
  }
  const std::string& name = (wins ? respelled : paths)[*example];
  const double value = found[0].parameters.values[*example];
  return text("The names can be read in two ways. They were ", wins ? "" : "not ", "read with ",
              notation.meaning, ", so \"", name, "\" has ",
              isFinite(value) ? text("the parameter ", value) : "no parameter",
              ". If that is wrong, give Parameters.");
}

} // namespace

Parameters parametersIn(const std::vector<std::string>& names)
{
  constexpr std::size_t longest = 1000; // std::regex recurses once a character.
  std::vector<std::string> paths = shortNames(names);
  for (std::string& path : paths)
  {
    path.erase(0, path.size() - std::min(path.size(), longest));
  }
  constexpr const char* noSweep =
      " If the recordings are no sweep, --each or analyze_each compares them in a table.";
  std::vector<Candidate> varying = candidatesIn(paths);
  std::string reading;
  for (const Notation& notation : notations())
  {
    const std::string remark = tryNotation(notation, paths, varying);
    reading += (reading.empty() || remark.empty() ? "" : " ") + remark;
  }
  if (varying.empty())
  {
    Parameters counted{{}, "Recording", text("The parameter counts the recordings.", noSweep)};
    for (std::size_t k = 1; k <= paths.size(); ++k)
    {
      counted.values.push_back(static_cast<double>(k));
    }
    counted.warning = paths.size() > 1 ? "No number varies among the names, so the parameter only "
                                         "counts the recordings. Give Parameters."
                                       : "";
    return counted;
  }
  Parameters best = varying[0].parameters;
  best.warning = reading;
  best.source = "The parameter is the number in the names, " + rangeOf(best) + ".";
  if (varying[0].isSerial || !best.areSettings)
  {
    best.source += text(" It may be only a serial number.", noSweep);
  }
  const auto rival =
      std::find_if(varying.begin() + 1, varying.end(),
                   [&](const Candidate& other) { return other.parameters.values != best.values; });
  if (rival != varying.end())
  {
    best.warning += text(
        reading.empty() ? "" : " ",
        "Several numbers vary among the names. The parameter is the one that runs ", rangeOf(best),
        ", and not the one ", rangeOf(rival->parameters), ". If that is wrong, give Parameters.");
  }
  return best;
}

Parameters parametersGiven(const std::vector<double>& values, const std::vector<std::string>& names)
{
  const std::size_t count = names.size();
  if (values.size() != count || !std::all_of(values.begin(), values.end(), isFinite))
  {
    throw Error("There are ", values.size(), " Parameters for ", count,
                " recordings. Give one finite number for each.");
  }
  return {values, "Parameter", "The parameters were given.", warningOnOrder(names)};
}

std::string warningOnOrder(const std::vector<std::string>& names)
{
  const std::vector<std::string> own = shortNames(names);
  return sortInTwoWays(own)
             ? text("The names sort in one way as text and in another by their numbers. They got "
                    "the parameters in the order ",
                    listOf(own), ". If that is wrong, give a table of names and numbers.")
             : "";
}

int digitsFor(double value, double step)
{
  const double digits = std::ceil(std::log10(std::abs(value / step))) + 2;
  return std::isfinite(digits) ? static_cast<int>(std::clamp(digits, 6.0, 15.0)) : 6;
}

} // namespace ordinal
