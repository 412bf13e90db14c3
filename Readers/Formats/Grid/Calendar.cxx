#include "Formats/Grid/Calendar.h"

#include "Formats/Cells/Dates.h"
#include "Plain/Error.h"
#include "Plain/TimeUnits.h"

#include <cmath>

namespace ordinal
{
namespace
{

/// From any fixed day.
double daysOf(Stamp stamp, const std::string& calendar)
{
  const int year = stamp.year;
  if (calendar == "360_day")
  {
    return 360.0 * year + 30 * stamp.month + stamp.day;
  }
  const int length = calendar == "noleap" || calendar == "365_day"     ? 365
                     : calendar == "all_leap" || calendar == "366_day" ? 366
                                                                       : 0;
  // Each year of such a calendar is like one of these.
  stamp.year = length == 365 ? 2001 : length == 366 ? 2000 : year;
  const auto days = stamp.days(DateOrder::MonthFirst);
  return days ? static_cast<double>(*days + Index{length} * year) : missing;
}

} // namespace

Calendar::Calendar(const std::string& units, const std::string& name) : units_(units)
{
  const std::string since = " since ";
  const std::size_t at = units.find(since);
  seconds_ = secondsIn(timeUnitOf(units.substr(0, at)));
  if (at == units.npos)
  {
    origin_ = 0;
  }
  else if (const auto stamp = stampIn(std::string_view(units).substr(at + since.size())))
  {
    origin_ = 86400 * daysOf(*stamp, lowerCase(name)) + stamp->seconds;
  }
}

double Calendar::timeOf(double count, const Calendar& other) const
{
  if (other.units_ == units_)
  {
    return count;
  }
  if (!std::isfinite(origin_ + other.origin_ + seconds_ + other.seconds_))
  {
    throw Error("The files count time in \"", units_, "\" and in \"", other.units_,
                "\", which cannot be compared. Give them the same units.");
  }
  return (other.origin_ - origin_ + count * other.seconds_) / seconds_;
}

} // namespace ordinal
