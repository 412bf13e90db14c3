#include "Plain/Trials.h"

#include "Plain/Error.h"
#include "Plain/Memory.h"
#include "Plain/Statistics.h"
#include "Plain/TimeUnits.h"

#include <map>
#include <set>

namespace ordinal
{
namespace
{

/// One column, as each of the runs has it.
using MatchedColumn = std::vector<const TrialColumn*>;

bool holdsSignal(const MatchedColumn& column)
{
  return std::any_of(column.begin(), column.end(), [](auto* one) { return one->isSignal; });
}

/// By name, in the order of the first run; or, for `byOrder` signals, by their place among those.
std::vector<MatchedColumn> matchedColumns(const std::vector<Trial>& trials, bool byOrder)
{
  std::map<std::tuple<std::string, int, int>, std::size_t> places;
  std::vector<MatchedColumn> all;
  for (std::size_t k = 0; k < trials.size(); ++k)
  {
    int signals = 0;
    for (const TrialColumn& column : trials[k].columns)
    {
      const auto key = byOrder && column.isSignal
                           ? std::tuple(std::string(), ++signals, column.components)
                           : std::tuple(column.name, 0, column.components);
      const std::size_t place = places.emplace(key, all.size()).first->second;
      all.resize(places.size());
      if (all[place].size() == k)
      {
        all[place].push_back(&column);
      }
    }
  }
  all.erase(std::remove_if(all.begin(), all.end(),
                           [&](const MatchedColumn& one) { return one.size() < trials.size(); }),
            all.end());
  return all;
}

Index signalsIn(const Trial& trial)
{
  return std::count_if(trial.columns.begin(), trial.columns.end(),
                       [](const TrialColumn& one) { return one.isSignal; });
}

std::vector<MatchedColumn> commonColumns(const std::vector<Trial>& trials,
                                         std::vector<std::string>& warnings)
{
  const bool haveAsMany =
      std::all_of(trials.begin(), trials.end(),
                  [&](const Trial& one) { return signalsIn(one) == signalsIn(trials[0]); });
  std::vector<MatchedColumn> common = matchedColumns(trials, false);
  if (std::none_of(common.begin(), common.end(), holdsSignal) && haveAsMany)
  {
    common = matchedColumns(trials, true);
  }
  if (std::none_of(common.begin(), common.end(), holdsSignal))
  {
    throw Error("The runs have no signal in common. Give its column the same name in each, or "
                "leave out what is no run.");
  }
  std::set<const TrialColumn*> kept;
  for (const MatchedColumn& column : common)
  {
    kept.insert(column.begin(), column.end());
  }
  for (const Trial& trial : trials)
  {
    for (const TrialColumn& column : trial.columns)
    {
      if (column.isSignal && kept.count(&column) == 0)
      {
        warnings.push_back(text("Columns that not every run has were left out, such as \"",
                                column.name, "\" of \"", trial.name, "\"."));
        return common;
      }
    }
  }
  return common;
}

void requireOneUnit(const MatchedColumn& column, const std::vector<Trial>& trials)
{
  std::size_t first = 0;
  for (std::size_t k = 1; k < column.size(); ++k)
  {
    first = column[first]->unit.empty() ? k : first;
    if (!column[k]->unit.empty() && column[k]->unit != column[first]->unit)
    {
      throw Error("\"", column[0]->name, "\" is in ", column[first]->unit, " in \"",
                  trials[first].name, "\" and in ", column[k]->unit, " in \"", trials[k].name,
                  "\". Save the runs in one unit.");
    }
  }
}

/// The mean of the steps that are near their median, so that neither a pause nor rounding moves it.
double usualStep(Span<const double> times)
{
  std::vector<double> steps;
  for (Index row = 1; row < times.size(); ++row)
  {
    if (const double step = times[row] - times[row - 1]; step > 0 && isFinite(step))
    {
      steps.push_back(step);
    }
  }
  const double median = medianOf(steps);
  const auto isFar = [&](double step) { return std::abs(step - median) > median / 2; };
  steps.erase(std::remove_if(steps.begin(), steps.end(), isFar), steps.end());
  return steps.empty() ? median : meanOf(steps);
}

/// The time that the runs share.
class TrialClock
{
public:
  explicit TrialClock(const std::vector<Trial>& trials) : trials_(trials)
  {
    const auto timed = std::find_if(trials.begin(), trials.end(), isTimed);
    const auto untimed = std::find_if_not(trials.begin(), trials.end(), isTimed);
    if (timed == trials.end())
    {
      return;
    }
    if (untimed != trials.end())
    {
      throw Error("\"", timed->name, "\" has a time and \"", untimed->name,
                  "\" has none, so their samples may not be equally far apart. Give each run a "
                  "time, or give files one TimeStep (--time-step).");
    }
    chooseUnit();
    findStep();
  }

  bool exists() const { return step_ > 0; }
  const std::string& unit() const { return unit_; }

  /// The first run keeps its times, and each later one starts two steps after the one before.
  void write(Span<double> joined) const
  {
    Index at = 0;
    double start = missing;
    for (const Trial& trial : trials_)
    {
      const Span<const double> times = trial.times.subspan(0, trial.rows);
      const double scale = scaleOf(trial);
      const Index first = std::find_if(times.begin(), times.end(), isFinite) - times.begin();
      double next = start;
      for (Index row = 0; row < trial.rows; ++row)
      {
        joined[at] = std::isnan(start) ? times[row] * scale
                     : row < first     ? missing
                                       : start + static_cast<double>(first) * step_ +
                                         (times[row] - times[first]) * scale;
        next = (isFinite(joined[at]) ? joined[at] : next) + step_;
        ++at;
      }
      if (at < joined.size())
      {
        joined[at++] = next;
      }
      start = next + step_;
    }
  }

private:
  static bool isTimed(const Trial& trial)
  {
    return !trial.times.empty() && trial.timeUnit != sampleUnit;
  }

  /// The first that is known. A run whose unit is not known must have the same step in numbers.
  void chooseUnit()
  {
    unit_ = trials_[0].timeUnit;
    for (const Trial& trial : trials_)
    {
      if (isFinite(secondsIn(trial.timeUnit)))
      {
        unit_ = trial.timeUnit;
        return;
      }
      unit_ = trial.timeUnit == unit_ ? unit_ : "";
    }
  }

  double scaleOf(const Trial& trial) const
  {
    const double scale = secondsIn(trial.timeUnit) / secondsIn(unit_);
    return isFinite(scale) ? scale : 1;
  }

  void findStep()
  {
    constexpr double tolerance = 0.02;
    std::multimap<double, const Trial*> steps;
    for (const Trial& trial : trials_)
    {
      const double step = usualStep(trial.times.subspan(0, trial.rows)) * scaleOf(trial);
      if (isFinite(step))
      {
        step_ = exists() ? step_ : step;
        steps.emplace(step, &trial);
      }
      else if (trial.rows > 1)
      {
        throw Error("The time of \"", trial.name,
                    "\" does not rise. Correct it, or leave that run out.");
      }
    }
    const auto shown = [&](const auto& entry)
    {
      const Trial& trial = *entry.second;
      return text(rounded(entry.first / scaleOf(trial), 5), inUnit(trial.timeUnit), " in \"",
                  trial.name, '"');
    };
    if (exists() && steps.rbegin()->first > (1 + tolerance) * steps.begin()->first)
    {
      throw Error("The runs differ in their step of time: it is ", shown(*steps.begin()), " and ",
                  shown(*steps.rbegin()),
                  ". Resample them to one step, or analyse them one by one. If the times of files "
                  "are wrong, set TimeStep (--time-step).");
    }
  }

  const std::vector<Trial>& trials_;
  std::string unit_;
  double step_ = 0;
};

/// What a run of one signal looks like at a glance.
struct TrialLook
{
  const std::string* name = nullptr;
  double level = 0;
  double deviation = 0;
  double samples = 0;
  double crossings = 0; ///< Of a band about the mean, which noise alone does not cross.

  /// Crossings a sample, so many standard errors of a count above what was seen.
  double rate(double errors) const
  {
    return (crossings + errors * std::sqrt(crossings + 1)) / samples;
  }
};

TrialLook lookOf(const Trial& trial, const TrialColumn& column, int component)
{
  std::vector<double> values;
  for (Index row = 0; row < trial.rows; ++row)
  {
    if (const double value = column.values[row * column.components + component]; isFinite(value))
    {
      values.push_back(value);
    }
  }
  TrialLook look{&trial.name, meanOf(values), deviationOf(values),
                 static_cast<double>(values.size())};
  // The mean of a constant is not exact.
  if (std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) == values.end())
  {
    look.deviation = 0;
  }
  double side = 0;
  for (const double value : values)
  {
    if (std::abs(value - look.level) > look.deviation / 2)
    {
      const double now = value > look.level ? 1 : -1;
      look.crossings += now == -side ? 1 : 0;
      side = now;
    }
  }
  return look;
}

/// How the two runs that differ most do so; nothing if that is within what a few dozen cycles of
/// one chaotic system show.
std::string differenceAmong(const std::vector<TrialLook>& looks)
{
  constexpr double mostDeviationRatio = 4.0 / 3;
  constexpr double mostLevelShift = 0.75; // In deviations.
  constexpr double mostRateRatio = 1.2;   // Beyond the error of each count.
  const auto least = [&](const auto& key) -> const TrialLook&
  {
    return *std::min_element(looks.begin(), looks.end(),
                             [&](auto& a, auto& b) { return key(a) < key(b); });
  };
  const auto both =
      [](const char* what, double a, const TrialLook& ofA, double b, const TrialLook& ofB)
  {
    return text(what, " is ", rounded(a, 4), " in \"", *ofA.name, "\" and ", rounded(b, 4),
                " in \"", *ofB.name, '"');
  };
  const TrialLook& calm = least([](auto& one) { return one.deviation; });
  const TrialLook& wild = least([](auto& one) { return -one.deviation; });
  if (wild.deviation > mostDeviationRatio * calm.deviation)
  {
    return both("deviation", calm.deviation, calm, wild.deviation, wild);
  }
  const TrialLook& low = least([](auto& one) { return one.level; });
  const TrialLook& high = least([](auto& one) { return -one.level; });
  if (high.level - low.level > mostLevelShift * wild.deviation)
  {
    return both("mean", low.level, low, high.level, high);
  }
  const TrialLook& slow = least([](auto& one) { return one.rate(1); });
  const TrialLook& fast = least([](auto& one) { return -one.rate(-1); });
  return fast.rate(-1) > mostRateRatio * slow.rate(1)
             ? both("rate of crossing its mean, per sample,", slow.rate(0), slow, fast.rate(0),
                    fast)
             : "";
}

/// Any signal may be the one that is analysed, so all are compared, but for later ones that never
/// change, such as the place of a probe.
std::string unlikeness(const std::vector<Trial>& trials, const std::vector<MatchedColumn>& columns)
{
  bool isFirst = true;
  for (const MatchedColumn& column : columns)
  {
    for (int component = 0; holdsSignal(column) && component < column[0]->components; ++component)
    {
      std::vector<TrialLook> looks;
      bool varies = false;
      for (std::size_t k = 0; k < trials.size(); ++k)
      {
        if (const TrialLook look = lookOf(trials[k], *column[k], component); look.samples > 0)
        {
          looks.push_back(look);
          varies |= look.deviation > 0;
        }
      }
      const bool counts = (std::exchange(isFirst, false) || varies) && !looks.empty();
      if (const std::string how = counts ? differenceAmong(looks) : ""; !how.empty())
      {
        return text("The runs do not look alike in \"", column[0]->name, "\": its ", how,
                    ". If they are not of one system at one setting, the result describes none of "
                    "them; analyse them one by one, or as a sweep.");
      }
    }
  }
  return {};
}

} // namespace

JoinedTrials joinTrials(const std::vector<Trial>& trials, const NewColumn& newColumn)
{
  JoinedTrials joined;
  const std::vector<MatchedColumn> columns = commonColumns(trials, joined.warnings);
  requireOneUnit(*std::find_if(columns.begin(), columns.end(), holdsSignal), trials);
  const TrialClock clock(trials);
  Index rows = -1;
  for (const Trial& trial : trials)
  {
    rows += trial.rows + 1;
  }
  double width = 2;
  std::set<std::string> taken{timeName, trialName};
  for (const MatchedColumn& column : columns)
  {
    width += column[0]->components;
  }
  requireMemory(static_cast<double>(rows) * width * sizeof(double), "Joining the runs",
                "Give fewer of them.");

  const auto add = [&](const std::string& name, int components, const auto& write)
  {
    const Span<double> values = newColumn(name, rows, components);
    std::fill(values.begin(), values.end(), missing);
    double* at = values.begin();
    for (std::size_t k = 0; k < trials.size(); ++k)
    {
      at += k > 0 ? (trials[k - 1].rows + 1) * components : 0;
      write(k, at, trials[k].rows * components);
    }
  };
  for (const MatchedColumn& column : columns)
  {
    std::string name = column[0]->name;
    while (!taken.insert(name).second)
    {
      name += " (as saved)";
    }
    add(name, column[0]->components,
        [&](std::size_t k, double* to, Index count)
        { std::copy_n(column[k]->values.begin(), count, to); });
    if (!holdsSignal(column))
    {
      joined.poorSignals.push_back(name);
    }
  }
  if (clock.exists())
  {
    clock.write(newColumn(timeName, rows, 1));
    joined.timeUnit = clock.unit();
  }
  add(trialName, 1,
      [](std::size_t k, double* to, Index count)
      { std::fill_n(to, count, static_cast<double>(k + 1)); });
  joined.poorSignals.emplace_back(trialName);

  const std::string unlike = unlikeness(trials, columns);
  joined.lookAlike = unlike.empty();
  if (!joined.lookAlike || trials.size() == 1)
  {
    joined.warnings.push_back(joined.lookAlike ? loneTrialWarning : unlike);
  }
  return joined;
}

} // namespace ordinal
