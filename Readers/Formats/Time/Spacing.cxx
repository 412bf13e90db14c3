#include "Formats/Time/Spacing.h"

#include "Plain/Error.h"

#include <numeric>

namespace ordinal
{
namespace
{

struct Even
{
  double start = 0;
  double step = 0;

  double operator()(Index row) const { return start + step * static_cast<double>(row); }
};

/// The clock that most of the times keep, however wrong the others are.
Even usualClock(Span<const double> t)
{
  const Index half = t.size() / 2;
  std::vector<double> values;
  for (Index row = 0; row + half < t.size(); ++row)
  {
    values.push_back((t[row + half] - t[row]) / static_cast<double>(half));
  }
  const Even fromZero{0, medianOf(finiteOf(values))};
  values.clear();
  for (Index row = 0; row < t.size(); ++row)
  {
    values.push_back(t[row] - fromZero(row));
  }
  return {medianOf(finiteOf(values)), fromZero.step};
}

/// The rows whose time is above all before it.
std::vector<Index> ticksOf(Span<const double> t)
{
  std::vector<Index> ticks;
  for (Index row = 0; row < t.size(); ++row)
  {
    if (isFinite(t[row]) && (ticks.empty() || t[row] > t[ticks.back()]))
    {
      ticks.push_back(row);
    }
  }
  return ticks;
}

/// By least squares.
Even clockThrough(Span<const double> t, Span<const Index> rows)
{
  double meanRow = 0;
  double meanTime = 0; // From the first, which may be far larger than the steps.
  for (const Index row : rows)
  {
    meanRow += static_cast<double>(row) / static_cast<double>(rows.size());
    meanTime += (t[row] - t[rows[0]]) / static_cast<double>(rows.size());
  }
  double product = 0;
  double square = 0;
  for (const Index row : rows)
  {
    const double offset = static_cast<double>(row) - meanRow;
    product += offset * (t[row] - t[rows[0]] - meanTime);
    square += offset * offset;
  }
  return {t[rows[0]] + meanTime - meanRow * product / square, product / square};
}

/// The step in which most of the time passes, but for the few longest, which may be pauses.
double resolutionOf(std::vector<double> steps)
{
  std::sort(steps.begin(), steps.end());
  steps.resize(steps.size() - std::min<std::size_t>(steps.size() / 4, 3 + steps.size() / 500));
  std::vector<double> sums(steps.size());
  std::partial_sum(steps.begin(), steps.end(), sums.begin());
  return steps[std::lower_bound(sums.begin(), sums.end(), sums.back() / 2) - sums.begin()];
}

/// Gives the times equal steps, and returns the step, if none then moves by more than `slack`.
std::optional<double> makeEven(Span<double> t, double slack)
{
  const std::vector<Index> ticks = ticksOf(t);
  if (ticks.size() < 3)
  {
    return std::nullopt;
  }
  // The recording may have begun within the first tick.
  const Even clock =
      clockThrough(t, Span<const Index>(ticks).subspan(1, static_cast<Index>(ticks.size()) - 1));
  for (Index row = 0; row < t.size(); ++row)
  {
    if (std::abs(t[row] - clock(row)) > slack)
    {
      return std::nullopt;
    }
  }
  for (Index row = 0; row < t.size(); ++row)
  {
    t[row] = clock(row);
  }
  return clock.step;
}

/// The rows of each time share the step up to the next, and those of the last take `pace`.
void spread(Span<double> t, double pace)
{
  const std::vector<Index> ticks = ticksOf(t);
  for (std::size_t k = 0; k < ticks.size(); ++k)
  {
    const Index end = k + 1 < ticks.size() ? ticks[k + 1] : t.size();
    const Even clock{t[ticks[k]], end < t.size()
                                      ? (t[end] - t[ticks[k]]) / static_cast<double>(end - ticks[k])
                                      : pace};
    for (Index row = ticks[k]; row < end; ++row)
    {
      t[row] = isFinite(t[row]) ? clock(row - ticks[k]) : missing;
    }
  }
}

} // namespace

void mendStrayTimes(Timeline& line)
{
  const Span<double> t = line.times;
  const Even clock = usualClock(t);
  const auto fits = [&](Index row) { return !(std::abs(t[row] - clock(row)) >= clock.step / 2); };
  Index fitting = 0;
  for (Index row = 0; row < t.size(); ++row)
  {
    fitting += fits(row) ? 1 : 0;
  }
  // After a restart, time would not come back to the clock.
  const bool keepsClock =
      clock.step > 0 && 10 * fitting >= 9 * t.size() && fits(0) && fits(t.size() - 1);
  Index strays = 0;
  Index first = 0;
  for (Index row = 1; row + 1 < t.size(); ++row)
  {
    const bool isBetween = t[row - 1] <= t[row] && t[row] <= t[row + 1];
    const bool isAlone = t[row - 1] < t[row + 1] && isFinite(t[row]) && !isBetween;
    if (keepsClock ? !fits(row) : isAlone)
    {
      t[row] = keepsClock ? clock(row) : (t[row - 1] + t[row + 1]) / 2;
      first = strays++ == 0 ? row : first;
    }
  }
  if (strays > 0)
  {
    line.isChanged = true;
    line.report(text('"', line.source, "\" does not rise as it should at row ", first + 1,
                     " of the data. The times that are out of line, ", strays,
                     " in all, were set by those around them."));
  }
}

bool mayBeRounded(const Trend& trend)
{
  // A smaller difference does no harm. A size that is rare marks a lost sample.
  constexpr double harmless = 0.15;
  constexpr double rare = 0.05;
  const double unit = trend.risen.high - trend.risen.low;
  const double share = (trend.meanStep() - trend.risen.low) / unit;
  return trend.risesStrictly() && trend.count >= Trend::convincing && trend.oddSteps <= 2 &&
         unit > harmless * trend.meanStep() && share > rare && share < 1 - rare &&
         std::abs(std::remainder(trend.risen.low / unit, 1)) < 1e-3;
}

void evenOut(Timeline& line)
{
  const Span<double> t = line.times;
  const Trend trend = trendOf(t);
  const std::vector<Index> ticks = ticksOf(t);
  if (ticks.size() < 3 || (trend.risesStrictly() && !mayBeRounded(trend)))
  {
    return;
  }
  std::vector<double> steps;
  Index fullest = 1;
  for (std::size_t k = 1; k < ticks.size(); ++k)
  {
    steps.push_back(t[ticks[k]] - t[ticks[k - 1]]);
    fullest = std::max(fullest, ticks[k] - ticks[k - 1]);
  }
  // A burst can come a whole burst late, and a step that is twice as long again is a pause.
  const double resolution = resolutionOf(steps);
  const double slack = trend.risesStrictly() ? trend.risen.high - trend.risen.low : 2 * resolution;
  std::vector<Range> stretches{{0, t.size()}};
  for (std::size_t k = 0; k < steps.size(); ++k)
  {
    if (steps[k] > 4 * resolution)
    {
      stretches.back().end = ticks[k + 1];
      stretches.push_back({ticks[k + 1], t.size()});
    }
  }
  Index evened = 0;
  for (const Range stretch : stretches)
  {
    const Span<double> some = t.subspan(stretch.begin, stretch.size());
    if (const auto step = makeEven(some, slack))
    {
      line.pace = stretch.size() > evened ? *step : line.pace;
      evened = std::max(evened, stretch.size());
    }
    else if (trend.stays > 0)
    {
      spread(some, resolution / static_cast<double>(fullest));
    }
  }
  line.isEvened = evened == t.size();
  if (evened > 0 || trend.stays > 0)
  {
    line.isChanged = true;
    line.report(
        text('"', line.source, "\" is rounded",
             trend.stays > 0 ? text(", or repeats: a time occurs up to ", fullest, " times") : "",
             line.isEvened ? ". Time was given equal steps."
                           : ". The rows of one time were spread up to the next."));
  }
}

} // namespace ordinal
