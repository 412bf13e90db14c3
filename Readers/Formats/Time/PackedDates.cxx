#include "Formats/Time/PackedDates.h"

#include "Formats/Cells/Dates.h"
#include "Plain/Error.h"

#include <array>

namespace ordinal
{
namespace
{

/// Year, month, day, hour, minute and second. `value` ends with the `last` of them. NaN when it is
/// no such time.
double secondsOf(double value, int last, bool hasDate)
{
  std::array<Index, 6> parts{1970, 1, 1, 0, 0, 0};
  auto rest = static_cast<Index>(value);
  for (int k = last; k > (hasDate ? 0 : 2); --k, rest /= 100)
  {
    parts.at(k) = rest % 100;
  }
  Stamp stamp;
  stamp.year = static_cast<int>(hasDate ? rest : parts[0]);
  stamp.month = static_cast<int>(parts[1]);
  stamp.day = static_cast<int>(parts[2]);
  const auto days = stamp.days(DateOrder::Automatic);
  const bool isValid = days && parts[3] < 24 && parts[4] < 60 && parts[5] < 60 &&
                       (hasDate ? rest > 1700 && rest < 2200 : rest == 0);
  return isValid ? static_cast<double>(((*days * 24 + parts[3]) * 60 + parts[4]) * 60 + parts[5])
                 : missing;
}

double unevenness(const Trend& trend)
{
  return trend.risen.high / trend.risen.low;
}

} // namespace

bool mayBePacked(const Trend& trend)
{
  return trend.isWhole && trend.values.low >= 0 && trend.values.high < 1e14 &&
         unevenness(trend) > 1.5;
}

void unpackDates(Timeline& line)
{
  // Fewer integers could all be valid by chance.
  constexpr Index fewest = 30;
  const Trend packed = trendOf(line.times);
  if (!mayBePacked(packed) || packed.count < fewest)
  {
    return;
  }
  for (const auto& [last, hasDate] :
       {std::pair(1, true), {2, true}, {3, true}, {4, true}, {5, true}, {5, false}})
  {
    Numbers seconds(line.times.size());
    const double first = secondsOf(packed.first, last, hasDate);
    for (Index row = 0; row < seconds.size() && isFinite(first); ++row)
    {
      seconds[row] =
          isFinite(line.times[row]) ? secondsOf(line.times[row], last, hasDate) - first : missing;
    }
    const Trend trend = isFinite(first) ? trendOf(seconds) : Trend();
    if (trend.count == packed.count && unevenness(trend) < 0.8 * unevenness(packed))
    {
      line.times = std::move(seconds);
      line.isChanged = true;
      line.report(text('"', line.source, "\" holds ", hasDate ? "dates" : "clock times",
                       " with their digits run together, so Time is in seconds from the first."));
      line.unit = "s";
      return;
    }
  }
}

} // namespace ordinal
