#include "Formats/Time/Stamps.h"

#include "Formats/Cells/Dates.h"
#include "Formats/Cells/Fields.h"
#include "Formats/Columns/Trend.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

/// One of the first few stamps, since the very first may be cut. Nothing for other text.
std::optional<Stamp> earlyStamp(const Column& column)
{
  std::optional<Stamp> found;
  int seen = 0;
  int valid = 0;
  for (auto cell = column.texts.begin(); cell != column.texts.end() && seen < 3; ++cell)
  {
    const auto stamp = stampIn(*cell);
    seen += numberIn(*cell) ? 0 : 1;
    valid += stamp ? 1 : 0;
    found = stamp ? stamp : found;
  }
  return 2 * valid >= seen ? found : std::nullopt;
}

struct Reading
{
  Numbers seconds;  ///< From the first stamp.
  Index faults = 0; ///< Cells that are no valid stamp, and so are gaps.
  Index firstFault = 0;
};

Reading readingOf(const Column& stamps, const Column* clocks, DateOrder order)
{
  constexpr double day = 86400;
  const bool hasDates = earlyStamp(stamps)->hasDate;
  Reading reading;
  std::optional<std::pair<Index, double>> origin;
  Index days = 0;
  double previous = 0;
  for (std::size_t row = 0; row < stamps.texts.size(); ++row)
  {
    const std::string& clockText = (clocks ? *clocks : stamps).texts[row];
    const auto stamp = stampIn(stamps.texts[row]);
    const auto clock = clocks ? stampIn(clockText) : stamp;
    // A clock without a date goes back by half a day only at midnight.
    const auto today = !stamp || !clock || stamp->hasDate != hasDates ? std::nullopt
                       : hasDates
                           ? stamp->days(order)
                           : std::optional(days + (clock->seconds < previous - day / 2 ? 1 : 0));
    if (!today)
    {
      const bool isFault = !numberIn(stamps.texts[row]) && !numberIn(clockText);
      reading.firstFault = reading.faults == 0 ? static_cast<Index>(row) : reading.firstFault;
      reading.faults += isFault ? 1 : 0;
      reading.seconds.push_back(missing);
      continue;
    }
    days = *today;
    previous = clock->seconds;
    origin = origin.value_or(std::pair(days, previous));
    reading.seconds.push_back(static_cast<double>(days - origin->first) * day +
                              (previous - origin->second));
  }
  return reading;
}

Numbers timeFromStamps(const Column& stamps, const Column* clocks, DateOrder order, Table& table)
{
  Reading best = readingOf(stamps, clocks, order);
  if (order == DateOrder::Automatic && earlyStamp(stamps)->isAmbiguous)
  {
    Reading other = readingOf(stamps, clocks, DateOrder::MonthFirst);
    const auto flaws = [](const Reading& reading)
    {
      const Trend trend = trendOf(reading.seconds);
      return std::pair(reading.faults, std::min(trend.rises, trend.falls));
    };
    const auto same = [](double a, double b) { return a == b || std::isnan(a); };
    if (flaws(other) < flaws(best))
    {
      best = std::move(other);
    }
    else if (flaws(other) == flaws(best) &&
             !std::equal(best.seconds.begin(), best.seconds.end(), other.seconds.begin(), same))
    {
      table.warnings.push_back(text("There is no Time, as dates like \"", stamps.texts.back(),
                                    "\" could start with the day or the month. Set DateOrder."));
      return {};
    }
  }
  const bool isUsable =
      best.faults <= (best.seconds.size() >= Trend::convincing ? 1 : 0) + best.seconds.size() / 100;
  if (best.faults > 0)
  {
    table.warnings.push_back(
        text(isUsable ? "Time has a gap" : "There is no Time", ", as \"",
             stamps.texts[best.firstFault].substr(0, 40), "\" in row ", best.firstFault + 1,
             " of the data is no date or time. Correct it, or set DateOrder."));
  }
  return isUsable ? std::move(best.seconds) : Numbers();
}

} // namespace

bool holdsStamps(const Column& column)
{
  return earlyStamp(column).has_value();
}

Numbers secondsFrom(const Column& column, DateOrder order, Table& table)
{
  const auto stamp = earlyStamp(column);
  for (const Column& other : table.columns)
  {
    const auto half = earlyStamp(other);
    if (half && half->hasDate != stamp->hasDate && half->hasClock != stamp->hasClock)
    {
      return half->hasDate ? timeFromStamps(other, &column, order, table)
                           : timeFromStamps(column, &other, order, table);
    }
  }
  return timeFromStamps(column, nullptr, order, table);
}

} // namespace ordinal
