#include "Formats/Columns/TimeAxis.h"

#include "Formats/Cells/Dates.h"
#include "Formats/Cells/Fields.h"
#include "Plain/Error.h"
#include "Plain/TimeNames.h"

#include <cmath>
#include <regex>

namespace ordinal
{
namespace
{

bool matches(const std::string& words, const std::regex& pattern)
{
  return words.size() < 80 && std::regex_match(words, pattern); // It recurses once a character.
}

/// A capital T is more often a temperature. Names that are less sure need rising values too.
bool isNamedAsTime(const Column& column, const Processes& processes)
{
  static const std::regex sure("(" + timeWords(SurelyTime) + R"()(_s|\s*[(\[/].*)?)");
  static const std::regex likely("(elapsed[ _]?)?(" + timeWords(TimeIfRising) +
                                     R"()([ _,]+[mun]?s(ec)?|\s*[(\[/].*)?)",
                                 std::regex::icase);
  static const std::regex temperature(R"(T\b.*)");
  static const std::regex seconds(R"([(\[]?([mun]?s|sec|[Ss]econds?)[)\]]?)");
  if (!column.texts.empty() || matches(column.name, sure))
  {
    return column.texts.empty();
  }
  if (!matches(column.name, likely) && !matches(column.unit, seconds))
  {
    return false;
  }
  const Trend trend = trendOf(column.numbers, processes);
  return trend.weakly && trend.last > trend.first && !matches(column.name, temperature);
}

std::optional<Stamp> firstStamp(const Column& column)
{
  const auto found = std::find_if(column.texts.begin(), column.texts.end(),
                                  [](const std::string& cell) { return !numberIn(cell); });
  return found == column.texts.end() ? std::nullopt : stampIn(*found);
}

/// Seconds from the first stamp. Returns the first row that is no valid stamp, or -1.
Index secondsOf(const Column& stamps, const Column* clocks, DateOrder order, Numbers& seconds)
{
  constexpr double day = 86400;
  std::optional<std::pair<Index, double>> origin;
  Index days = 0;
  double previous = 0;
  for (std::size_t row = 0; row < stamps.texts.size(); ++row)
  {
    const std::string& clockText = (clocks ? *clocks : stamps).texts[row];
    if (numberIn(stamps.texts[row]) || numberIn(clockText))
    {
      seconds.push_back(missing);
      continue;
    }
    const auto stamp = stampIn(stamps.texts[row]);
    const auto clock = clocks ? stampIn(clockText) : stamp;
    // A clock without a date goes back only at midnight.
    const auto today = !stamp || !clock ? std::nullopt
                       : stamp->hasDate
                           ? stamp->days(order)
                           : std::optional(days + (clock->seconds < previous - day / 2 ? 1 : 0));
    if (!today)
    {
      return static_cast<Index>(row);
    }
    days = *today;
    previous = clock->seconds;
    origin = origin.value_or(std::pair(days, previous));
    seconds.push_back(static_cast<double>(days - origin->first) * day +
                      (previous - origin->second));
  }
  return -1;
}

/// Nothing, with a warning, when the stamps cannot be read in just one way.
Numbers timeFromStamps(const Column& stamps, const Column* clocks, DateOrder order, Table& table)
{
  const bool both = order == DateOrder::Automatic && firstStamp(stamps)->isAmbiguous;
  Numbers one;
  Numbers other;
  const Index fault = secondsOf(stamps, clocks, order, one);
  const Index otherFault = both ? secondsOf(stamps, clocks, DateOrder::MonthFirst, other) : 0;
  if (fault >= 0 && otherFault >= 0)
  {
    const Index row = std::max(fault, otherFault);
    table.warnings.push_back(
        text("There is no Time, as \"", stamps.texts[row].substr(0, 40), "\" in row ", row + 1,
             " of the data is no date or time. Correct it, or set DateOrder."));
    return {};
  }
  if (fault < 0 && otherFault < 0)
  {
    const auto same = [](double a, double b) { return a == b || std::isnan(a); };
    const bool rises = trendOf(one).weakly;
    if (rises != trendOf(other).weakly)
    {
      return std::move(rises ? one : other);
    }
    if (!std::equal(one.begin(), one.end(), other.begin(), same))
    {
      table.warnings.push_back(text("There is no Time, as dates like \"", stamps.texts.back(),
                                    "\" could start with the day or the month. Set DateOrder."));
      return {};
    }
  }
  return std::move(fault < 0 ? one : other);
}

void addTime(Table& table, Numbers times)
{
  for (Column& column : table.columns)
  {
    column.name = column.name == timeName ? "Time (as saved)" : column.name;
  }
  table.columns.push_back({timeName, std::move(times), {}, {}, 0});
}

/// `index` counts the samples, where the file does.
void addTimeByRate(Table& table, double step, const Column* index)
{
  Numbers times(table.rows());
  for (Index row = 0; row < times.size(); ++row)
  {
    times[row] = table.startTime +
                 step * (index ? index->numbers[row] : static_cast<double>(table.firstRow + row));
  }
  addTime(table, std::move(times));
  table.detected.push_back("Time in steps of " + rounded(step, 8));
}

/// Returns whether the column gave a Time.
bool takeStamps(Table& table, const Column& column, DateOrder order)
{
  const auto stamp = firstStamp(column);
  if (!stamp)
  {
    return false;
  }
  // The other half may be in a column of its own.
  const Column* dates = &column;
  const Column* clocks = nullptr;
  for (const Column& other : table.columns)
  {
    const auto half = firstStamp(other);
    if (!clocks && half && half->hasDate != stamp->hasDate && half->hasClock != stamp->hasClock)
    {
      dates = half->hasDate ? &other : &column;
      clocks = half->hasDate ? &column : &other;
    }
  }
  Numbers seconds = timeFromStamps(*dates, clocks, order, table);
  if (!seconds.empty())
  {
    table.detected.push_back(text("Time in seconds from the first of \"", column.name, '"'));
    addTime(table, std::move(seconds));
  }
  return true;
}

void takeColumn(Table& table, const Column& column)
{
  const std::string name = column.name;
  for (Column& other : table.columns)
  {
    other.name = other.name == timeName && name != timeName ? "Time (as saved)" : other.name;
  }
  table.timeColumn = name;
  table.detected.push_back(text("Time from \"", name, '"'));
}

} // namespace

void Trend::add(const Trend& next)
{
  if (next.count == 0)
  {
    return;
  }
  const double step = count == 0 ? 1 : next.first - last;
  strictly &= next.strictly && step > 0;
  weakly &= next.weakly && step >= 0;
  byOne &= next.byOne && step == 1;
  counts &= next.counts && (step == 0 || step == 1 || next.first == 0 || next.first == 1);
  highest = std::max(highest, next.highest);
  first = count == 0 ? next.first : first;
  last = next.last;
  count += next.count;
}

Trend trendOf(Span<const double> values, const Processes& processes)
{
  Trend mine;
  // Once nothing holds any more, the rest changes nothing that is asked.
  for (Index k = 0; k < values.size() && (mine.weakly || mine.counts); ++k)
  {
    if (const double value = values[k]; !std::isnan(value))
    {
      mine.add({1, value, value, true, true, true, value == std::floor(value), value});
    }
  }
  Trend whole;
  for (const Trend& piece : processes.each(mine))
  {
    whole.add(piece);
  }
  return whole;
}

void findTime(Table& table, const ReadOptions& options, const Processes& processes)
{
  const auto& columns = table.columns;
  const auto find = [&](const auto& test)
  {
    const auto found = std::find_if(columns.begin(), columns.end(), test);
    return found == columns.end() ? nullptr : &*found;
  };
  if (options.timeStep > 0)
  {
    table.startTime = 0;
    addTimeByRate(table, options.timeStep, nullptr);
    return;
  }
  if (!options.timeColumn.empty())
  {
    const Column* asked = find([&](const Column& one) { return one.name == options.timeColumn; });
    if (!asked || (!asked->texts.empty() && !firstStamp(*asked)))
    {
      throw Error("TimeColumn is \"", options.timeColumn,
                  "\". Name a column of numbers, dates or clock times, or leave it empty.");
    }
    if (!takeStamps(table, *asked, options.dateOrder))
    {
      takeColumn(table, *asked);
    }
    return;
  }
  if (!options.detectTime)
  {
    return;
  }

  const auto isFilled = [&](const Column& one)
  { return trendOf(one.numbers, processes).count > 0; };
  const Column* named =
      find([&](const Column& one) { return one.name == timeName && isFilled(one); });
  named = named ? named
                : find([&](auto& one) { return isNamedAsTime(one, processes) && isFilled(one); });
  if (named && columns.size() > 1)
  {
    takeColumn(table, *named);
    return;
  }
  const Column* stamps = find([](const Column& one) { return firstStamp(one).has_value(); });
  if (stamps && takeStamps(table, *stamps, options.dateOrder))
  {
    return;
  }
  const Column& first = columns.front();
  const Trend trend = columns.size() > 1 ? trendOf(first.numbers, processes) : Trend();
  const bool isIndex = trend.count > 1 && trend.byOne;
  const bool unnamed = first.name == text("Column ", first.position);
  // A short column passes for time when its step is the one that the file states.
  const double step = (trend.last - trend.first) / static_cast<double>(trend.count - 1);
  const bool agrees = table.timeStep && std::abs(step / *table.timeStep - 1) < 0.01;
  if (trend.strictly && (agrees || (trend.rises() && unnamed && !(isIndex && table.timeStep))))
  {
    takeColumn(table, first);
  }
  else if (table.timeStep)
  {
    addTimeByRate(table, *table.timeStep, isIndex ? &first : nullptr);
    table.poorSignals.resize(isIndex ? 1 : 0, table.columns.front().name);
  }
}

} // namespace ordinal
