#include "Formats/Cells/Dates.h"

#include <ctime>
#include <strings.h>
#include <utility>

namespace ordinal
{
namespace
{

class Scanner
{
public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  bool done() const { return rest_.empty(); }

  /// Takes the next letter if it is one of `letters`, and returns it; otherwise 0.
  char take(std::string_view letters)
  {
    const char letter = !done() && letters.find(rest_[0]) != letters.npos ? rest_[0] : '\0';
    rest_.remove_prefix(letter ? 1 : 0);
    return letter;
  }

  bool takeWord(std::string_view word)
  {
    const bool found =
        rest_.size() >= word.size() && strncasecmp(rest_.data(), word.data(), word.size()) == 0;
    rest_.remove_prefix(found ? word.size() : 0);
    return found;
  }

  /// Takes up to `most` digits, and returns how many there were.
  int number(int most, int& value)
  {
    int count = 0;
    value = 0;
    for (char digit = 0; count < most && (digit = take("0123456789")); ++count)
    {
      value = 10 * value + digit - '0';
    }
    return count;
  }

  bool monthName(int& month)
  {
    constexpr std::string_view names = "janfebmaraprmayjunjulaugsepoctnovdec";
    for (int k = 0; k < 12; ++k)
    {
      if (takeWord(names.substr(3 * k, 3)))
      {
        month = k + 1;
        while (take("abcehilmoprstuy"))
        {
        }
        return true;
      }
    }
    return false;
  }

private:
  std::string_view rest_;
};

bool readYear(Scanner& in, Stamp& stamp)
{
  const int digits = in.number(4, stamp.year);
  stamp.year += digits != 2 ? 0 : stamp.year < 69 ? 2000 : 1900; // As POSIX has it.
  return digits == 2 || digits == 4;
}

bool readDate(Scanner& in, Stamp& stamp)
{
  if (in.monthName(stamp.month))
  {
    return in.take(" -") && in.number(2, stamp.day) && (in.take(","), in.take(" -")) &&
           readYear(in, stamp);
  }
  int first = 0;
  const int digits = in.number(4, first);
  const char mark = in.take("-/. ");
  const std::string_view same(&mark, 1);
  if (digits == 0 || digits == 3 || !mark)
  {
    return false;
  }
  const bool named = in.monthName(stamp.month);
  if (!named && (mark == ' ' || !in.number(2, stamp.month)))
  {
    return false;
  }
  if (digits == 4)
  {
    stamp.year = first;
    return (mark == '-' && in.done()) || (in.take(same) && in.number(2, stamp.day));
  }
  stamp.day = first;
  stamp.isAmbiguous = !named && mark != '.';
  return in.take(same) && readYear(in, stamp);
}

bool readClock(Scanner& in, Stamp& stamp)
{
  int hours = 0;
  int minutes = 0;
  int seconds = 0;
  if (!in.number(3, hours) || !in.take(":") || in.number(2, minutes) != 2 || minutes > 59)
  {
    return false;
  }
  const bool hasSeconds = in.take(":");
  if (hasSeconds && (in.number(2, seconds) != 2 || seconds > 60))
  {
    return false;
  }
  double fraction = 0;
  if (in.take(".,"))
  {
    // Two parts and a fraction are minutes and seconds.
    seconds = hasSeconds ? seconds : std::exchange(minutes, std::exchange(hours, 0));
    double unit = 1;
    for (int digit = 0; in.number(1, digit);)
    {
      unit /= 10;
      fraction += digit * unit;
    }
  }
  in.take(" ");
  if (const bool afternoon = in.takeWord("pm"); afternoon || in.takeWord("am"))
  {
    hours = hours % 12 + (afternoon ? 12 : 0);
  }
  if (const char sign = in.takeWord("z") || in.takeWord("utc") ? '\0' : in.take("+-"))
  {
    int zoneHours = 0;
    int zoneMinutes = 0;
    if (in.number(2, zoneHours) != 2)
    {
      return false;
    }
    in.take(":");
    in.number(2, zoneMinutes);
    minutes += (sign == '+' ? -1 : 1) * (60 * zoneHours + zoneMinutes);
  }
  stamp.seconds = 3600 * hours + 60 * minutes + seconds + fraction;
  return true;
}

} // namespace

std::optional<Index> Stamp::days(DateOrder order) const
{
  const bool swapped = isAmbiguous && order == DateOrder::MonthFirst;
  std::tm date{};
  date.tm_year = year - 1900;
  date.tm_mon = (swapped ? day : month) - 1;
  date.tm_mday = swapped ? month : day;
  const std::tm given = date;
  const Index seconds = timegm(&date); // It moves a date that does not exist.
  const bool exists = date.tm_mon == given.tm_mon && date.tm_mday == given.tm_mday;
  return exists ? std::optional(seconds / 86400) : std::nullopt;
}

std::optional<Stamp> stampIn(std::string_view field)
{
  Stamp stamp;
  Scanner in(field);
  if (readDate(in, stamp))
  {
    stamp.hasDate = true;
    if (in.done())
    {
      return stamp;
    }
    in.take(",");
    while (in.take("T _"))
    {
    }
  }
  else
  {
    stamp = {};
    in = Scanner(field);
  }
  stamp.hasClock = true;
  return readClock(in, stamp) && in.done() ? std::optional(stamp) : std::nullopt;
}

} // namespace ordinal
