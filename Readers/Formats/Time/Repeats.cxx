#include "Formats/Time/Repeats.h"

#include "Formats/Columns/Meaning.h"
#include "Formats/Columns/Trend.h"
#include "Formats/Time/Stamps.h"
#include "Plain/Error.h"

#include <map>

namespace ordinal
{
namespace
{

using Strands = std::vector<Timeline::Strand>;

constexpr Index mostProbes = 10000;

/// With fewer rows than this for each probe, a cycle could be chance.
constexpr Index fewestTurns = 4;

/// The rows of each time.
std::vector<Range> momentsOf(Span<const double> t)
{
  std::vector<Range> moments;
  for (Index row = 0; row < t.size(); ++row)
  {
    moments.resize(moments.size() + (row > 0 && t[row] == t[row - 1] ? 0 : 1), {row, row});
    ++moments.back().end;
  }
  return moments;
}

/// Above 0 when the columns are smoother from turn to turn than from row to row, as several series
/// that take turns are; below 0 when they are rougher, as one series is; 0 when neither shows.
int takesTurns(const Timeline& line, Index period)
{
  constexpr Index enough = 1000;
  int votes = 0;
  for (const Column& column : line.table.columns)
  {
    const Span<const double> x = column.numbers;
    if (column.name == line.source || trendOf(x).isClockLike())
    {
      continue;
    }
    Index smoother = 0;
    Index rougher = 0;
    bool varies = false;
    // The rows that are looked at come from every place in the turn.
    const Index stride = x.size() / enough / period * period + 1;
    for (Index row = period; row + period < x.size(); row += stride)
    {
      const auto bend = [&](Index lag)
      { return std::abs(x[row - lag] - 2 * x[row] + x[row + lag]); };
      smoother += bend(period) < bend(1) ? 1 : 0;
      rougher += bend(period) > bend(1) ? 1 : 0;
      varies |= bend(period) > 0;
    }
    votes += !varies ? 0 : smoother > 2 * rougher ? 1 : rougher > 2 * smoother ? -1 : 0;
  }
  return votes;
}

/// The distinct values of a column, in the order in which they first occur.
struct Key
{
  std::vector<Index> firstRows;
  std::vector<Index> ofRow;

  explicit Key(const Column& column)
  {
    column.texts.empty() ? take(Span<const double>(column.numbers))
                         : take(Span<const std::string>(column.texts));
  }

  Index size() const { return static_cast<Index>(firstRows.size()); }

  /// Whether nearly every value is followed by another, and by the same as the time before.
  bool cycles() const
  {
    std::vector<Index> next(size(), -1);
    std::size_t surprises = 0;
    for (std::size_t row = 1; row < ofRow.size(); ++row)
    {
      const Index usual = std::exchange(next[ofRow[row - 1]], ofRow[row]);
      surprises += ofRow[row] == ofRow[row - 1] || (usual >= 0 && usual != ofRow[row]) ? 1 : 0;
    }
    return 10 * surprises <= ofRow.size();
  }

  /// Whether most times have several rows, and nearly all of those have different values.
  bool tellsApart(const std::vector<Range>& moments) const
  {
    std::vector<Index> seenAt(size(), -1);
    std::size_t clashes = 0;
    for (const Range moment : moments)
    {
      for (Index row = moment.begin; row < moment.end; ++row)
      {
        clashes += std::exchange(seenAt[ofRow[row]], moment.begin) == moment.begin ? 1 : 0;
      }
    }
    return !moments.empty() && 3 * moments.size() <= 2 * ofRow.size() &&
           100 * clashes <= ofRow.size();
  }

private:
  /// Stays empty when there are too many values, or a gap.
  template <class Value>
  void take(Span<const Value> values)
  {
    std::map<Value, Index> seen;
    for (Index row = 0; row < values.size(); ++row)
    {
      const auto [at, isNew] = seen.emplace(values[row], size());
      firstRows.resize(size() + (isNew ? 1 : 0), row);
      ofRow.push_back(at->second);
      if (size() > std::min(mostProbes, values.size() / fewestTurns) || !(values[row] == at->first))
      {
        firstRows.clear();
        return;
      }
    }
  }
};

/// A turn ends where time moves on or, if each probe has a time of its own, where the cycle does.
Strands strandsOf(const Column& column, const Key& key, Span<const double> sharedTimes)
{
  Strands strands;
  const std::string stem = meaningOf(column).isUnnamed ? "probe " : column.name + ' ';
  for (const Index row : key.firstRows)
  {
    strands.push_back(
        {column.texts.empty() ? stem + rounded(column.numbers[row], 9) : column.texts[row], {}});
  }
  Index turns = 0;
  for (Index row = 0; row < static_cast<Index>(key.ofRow.size()); ++row)
  {
    const bool isNew = row == 0 || (!sharedTimes.empty() ? sharedTimes[row] != sharedTimes[row - 1]
                                                         : key.ofRow[row] <= key.ofRow[row - 1]);
    turns += isNew ? 1 : 0;
    if (isNew && turns % 1000 == 0)
    {
      requireRoom(static_cast<double>(turns), static_cast<double>(key.size()));
    }
    std::vector<Index>& rows = strands[key.ofRow[row]].rows;
    rows.resize(turns, -1);
    rows.back() = row;
  }
  for (auto& strand : strands)
  {
    strand.rows.resize(turns, -1);
  }
  return strands;
}

/// Nothing when no column says which probe a row is from. `isCalendar` is set where one counts the
/// rows of each time in a way that is no probe's, as the months do within a year.
Strands strandsByKey(const Timeline& line, const std::vector<Range>& moments, bool& isCalendar)
{
  const bool repeats = !moments.empty() && static_cast<Index>(moments.size()) < line.times.size();
  for (const Column& column : line.table.columns)
  {
    const Meaning meaning = meaningOf(column);
    const bool isText = !column.texts.empty();
    if (column.name == line.source || holdsStamps(column) ||
        !(repeats || meaning.isProbe || isText))
    {
      continue;
    }
    const Key key(column);
    if (key.size() < 2)
    {
      continue;
    }
    const bool sharesTimes = key.tellsApart(moments);
    if (meaning.isTime)
    {
      isCalendar |= sharesTimes;
      continue;
    }
    // The less that names and times say, the more the values must.
    const int votes =
        sharesTimes && !meaning.isCounter && !(line.isCount && meaning.isUnnamed) ? 0 : 1;
    if (meaning.isProbe
            ? sharesTimes || (key.cycles() && (isText || trendOf(column.numbers).isWhole))
            : key.cycles() && (sharesTimes || isText) && takesTurns(line, key.size()) >= votes)
    {
      return strandsOf(column, key,
                       sharesTimes ? Span<const double>(line.times) : Span<const double>());
    }
  }
  return {};
}

/// Nothing unless nearly every time has as many rows, and these take turns.
Strands strandsByOrder(const Timeline& line, const std::vector<Range>& moments)
{
  if (static_cast<Index>(moments.size()) < fewestTurns)
  {
    return {};
  }
  const Index probes = moments[moments.size() / 2].size();
  const auto isOdd = [&](Range moment) { return moment.size() != probes; };
  const auto odd = static_cast<std::size_t>(std::count_if(moments.begin(), moments.end(), isOdd));
  if (probes < 2 || probes > mostProbes || odd > 1 + moments.size() / 10 ||
      takesTurns(line, probes) <= 0)
  {
    return {};
  }
  Strands strands(probes);
  for (Index k = 0; k < probes; ++k)
  {
    strands[k].label = text("probe ", k + 1);
    for (const Range moment : moments)
    {
      // A restart writes a time twice. Where rows are lost, nothing says whose the others are.
      if (moment.size() % probes == 0)
      {
        strands[k].rows.push_back(moment.end - probes + k);
      }
    }
  }
  return strands;
}

void keepLastOf(const std::vector<Range>& moments, Timeline& line)
{
  std::vector<Index> rows(moments.size());
  std::transform(moments.begin(), moments.end(), rows.begin(),
                 [](Range moment) { return moment.end - 1; });
  line.keep(rows);
}

} // namespace

void dropIterations(Timeline& line)
{
  const Span<const double> t = line.times;
  for (const Column& column : line.table.columns)
  {
    if (column.numbers.empty() || !meaningOf(column).isIteration)
    {
      continue;
    }
    Index repeats = 0;
    Index counted = 0;
    for (Index row = 1; row < t.size(); ++row)
    {
      repeats += t[row] == t[row - 1] ? 1 : 0;
      counted += t[row] == t[row - 1] && column.numbers[row] > column.numbers[row - 1] ? 1 : 0;
    }
    // A counter of time steps also rises while a rounded time stands still, but never starts again.
    if (repeats > 0 && 10 * counted >= 9 * repeats && trendOf(column.numbers).falls > 0)
    {
      line.report(text("The rows of each \"", line.source, "\" are a solver's iterations, as \"",
                       column.name, "\" shows, so the last of each was kept."));
      keepLastOf(momentsOf(t), line);
      return;
    }
  }
}

void separateProbes(Timeline& line)
{
  const std::vector<Range> moments = momentsOf(line.times);
  bool isCalendar = false;
  Strands strands = strandsByKey(line, moments, isCalendar);
  strands = strands.empty() && !isCalendar ? strandsByOrder(line, moments) : strands;
  if (!strands.empty())
  {
    line.setSideBySide(strands);
    line.report(text("The rows cycle through ", strands.size(),
                     " probes, so each was given columns of its own, whose names end as in \"(",
                     strands[0].label, ")\"."));
  }
}

void dropDuplicates(Timeline& line)
{
  const Span<const double> t = line.times;
  const Trend trend = trendOf(t);
  if (trend.stays == 0 || trend.stays > 2 + trend.count / 500 || trend.rises < Trend::convincing)
  {
    return;
  }
  std::vector<Index> rows;
  Index first = -1;
  for (Index row = 0; row < t.size(); ++row)
  {
    // A time that was only rounded has a double step before or after it.
    const double before = row > 0 ? t[row] - t[row - 1] : missing;
    const double after = row + 2 < t.size() ? t[row + 2] - t[row + 1] : missing;
    if (row + 1 < t.size() && t[row] == t[row + 1] &&
        !(before > 1.5 * after || after > 1.5 * before))
    {
      first = first < 0 ? row : first;
      continue;
    }
    rows.push_back(row);
  }
  if (first >= 0)
  {
    line.report(text('"', line.source, "\" repeats at row ", first + 2,
                     " of the data, as when a solver is restarted. The later row was kept, and ",
                     t.size() - static_cast<Index>(rows.size()), " left out."));
    line.keep(rows);
  }
}

} // namespace ordinal
