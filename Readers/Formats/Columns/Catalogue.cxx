#include "Formats/Columns/Catalogue.h"

#include "Formats/Columns/Meaning.h"
#include "Formats/Columns/Settings.h"
#include "Formats/Columns/Steps.h"
#include "Formats/Columns/Trend.h"
#include "Plain/Error.h"

#include <map>

namespace ordinal
{
namespace
{

/// More would be a file of scalars, whose every series would have to be compared with them all.
constexpr std::size_t mostClocks = 1000;

bool hasWord(const std::string& name, const std::string& word)
{
  const auto words = wordsOf(name);
  return std::find(words.begin(), words.end(), word) != words.end();
}

} // namespace

Catalogue::Scope Catalogue::open(Scope within)
{
  folders_.push_back({within, 0, {}});
  return folders_.size() - 1;
}

void Catalogue::add(Scope scope, Series series)
{
  requireRoom(1, static_cast<double>(series_.size() + 1));
  for (Scope at = scope; folders_[at].longest < series.samples; at = folders_[at].within)
  {
    folders_[at].longest = series.samples;
  }
  const Meaning meaning = meaningOf(series.label, series.unit);
  const Trend trend =
      meaning.isTime && !meaning.isCounter && !meaning.isSolvers ? trendOf(series.read()) : Trend();
  if (trend.isClockLike() && folders_[scope].clocks.size() < mostClocks)
  {
    const auto words = wordsOf(series.label);
    const std::string owner = words.size() != 2 ? "" : words[meaningOf(words[0]).isTime ? 1 : 0];
    folders_[scope].clocks.push_back(
        {series.samples, {{std::abs(trend.meanStep()), false, {}}}, 0, owner});
  }
  else
  {
    const auto words = wordsOf(series.name);
    words_.insert(words.begin(), words.end());
  }
  series_.push_back(std::move(series));
  scopes_.push_back(scope);
}

void Catalogue::add(Scope scope, const Array& array, SamplesAlong along)
{
  std::vector<Index> sides;
  std::string size;
  for (const Index side : array.shape)
  {
    sides.resize(sides.size() + (side == 1 ? 0 : 1), side);
    size += text(size.empty() ? "" : " by ", side);
  }
  if (std::count(sides.begin(), sides.end(), 0) > 0)
  {
    return;
  }
  if (sides.empty())
  {
    addSetting(scope, array.label, array.read(0, 1, 1)[0], array.unit);
  }
  else if (sides.size() > 2)
  {
    leaveOut(array.name, text("has ", sides.size(), " dimensions, ", size));
  }
  else if (sides.size() == 1)
  {
    add(scope, {array.name, array.label, array.unit, sides[0],
                [read = array.read, count = sides[0]] { return read(0, 1, count); }});
  }
  const bool alongRows = sides.size() == 2 && runsAlongRows(sides[0], sides[1], along);
  const Index series = sides.size() == 2 ? sides[alongRows ? 0 : 1] : 0;
  requireRoom(1, static_cast<double>(series));
  for (Index k = 0; k < series; ++k)
  {
    const Index count = sides[alongRows ? 1 : 0];
    const bool isContiguous = alongRows != array.isMatlabs;
    const Index number = array.isMatlabs ? k + 1 : k;
    const std::string place = alongRows ? text(number, ",:") : text(":,", number);
    add(scope, {array.name + (array.isMatlabs ? '(' + place + ')' : '[' + place + ']'),
                {},
                array.unit,
                count,
                [=, read = array.read]
                { return isContiguous ? read(k * count, 1, count) : read(k, series, count); }});
  }
}

void Catalogue::addSetting(Scope scope, const std::string& name, double value,
                           const std::string& unit)
{
  const auto words = wordsOf(name);
  const auto take = [&](const std::string& setting, const std::string& owner)
  {
    Table stated;
    if (folders_[scope].clocks.size() == mostClocks ||
        !takeTimeSetting(setting, value, unit, stated))
    {
      return false;
    }
    folders_[scope].clocks.push_back(
        {0, stated.steps, owner.empty() ? stated.startTime : 0, owner});
    return true;
  };
  if (!take(name, {}) && words.size() == 2 && !take(words[0], words[1]))
  {
    take(words[1], words[0]);
  }
}

void Catalogue::leaveOut(const std::string& name, const std::string& what)
{
  unfit_ += unfit_.size() < 300 ? text(unfit_.empty() ? "" : "; ", '"', name, "\" ", what) : "";
}

/// A scope with no series but short vectors, such as a state to start from, holds the settings of
/// the scope around it.
void Catalogue::liftSettings()
{
  constexpr Index fewSamples = 16;
  for (Scope scope = folders_.size() - 1; scope > top; --scope)
  {
    const Folder& folder = folders_[scope];
    std::vector<Clock>& around = folders_[folder.within].clocks;
    if (folder.longest < std::min(fewSamples, folders_[top].longest))
    {
      std::copy_if(folder.clocks.begin(), folder.clocks.end(), std::back_inserter(around),
                   [&](const Clock& clock)
                   { return clock.samples == 0 && around.size() < mostClocks; });
    }
  }
}

std::vector<const Catalogue::Clock*> Catalogue::clocksOf(std::size_t series) const
{
  const Series& one = series_[series];
  std::vector<const Clock*> own;
  std::vector<const Clock*> shared;
  for (Scope scope = scopes_[series];; scope = folders_[scope].within)
  {
    bool isTimed = false;
    for (const Clock& clock : folders_[scope].clocks)
    {
      const bool isOwn = words_.count(clock.owner) > 0 && hasWord(one.name, clock.owner);
      const bool fits = clock.samples > 0 ? clock.samples == one.samples
                                          : isOwn || (clock.owner.empty() &&
                                                      one.samples == folders_[scope].longest);
      if (fits)
      {
        (isOwn ? own : shared).push_back(&clock);
        isTimed |= !clock.steps.empty();
      }
    }
    if (isTimed || scope == top)
    {
      return own.empty() ? shared : own;
    }
  }
}

void Catalogue::read(const std::string& group, Table& table)
{
  if (series_.empty() && !unfit_.empty())
  {
    throw Error("The file holds no series of real numbers: ", unfit_,
                ". Save the signal as a real vector or matrix.");
  }
  if (!unfit_.empty())
  {
    table.warnings.push_back("Only real vectors and matrices were read: " + unfit_ + ".");
  }
  liftSettings();
  std::vector<Listed> all;
  std::map<Index, double> firstTimes; // For each length, the first step of a vector of times,
  std::map<Index, double> firstTimed; // and the first of any kind.
  for (std::size_t k = 0; k < series_.size(); ++k)
  {
    // A vector of times comes before a rate of sampling, and that before a solver's step.
    StatedStep best;
    int merit = 0;
    for (const Clock* clock : clocksOf(k))
    {
      const int its = clock->steps.empty()           ? 0
                      : clock->samples > 0           ? 3
                      : clock->steps[0].isOfSampling ? 2
                                                     : 1;
      best = its > merit ? clock->steps[0] : best;
      merit = std::max(merit, its);
    }
    all.push_back(
        {series_[k].name, series_[k].samples, roundedStep(best.step, 5), best.isInSeconds});
    if (merit == 3)
    {
      firstTimes.emplace(all[k].samples, all[k].timeStep);
    }
    if (merit > 0)
    {
      firstTimed.emplace(all[k].samples, all[k].timeStep);
    }
  }
  // A series with no time shares that of others of its length, but one in a scope of its own does
  // not borrow the rate of another scope.
  for (std::size_t k = 0; k < all.size(); ++k)
  {
    const double shared = (scopes_[k] == top ? firstTimed : firstTimes)[all[k].samples];
    all[k].timeStep = all[k].timeStep == 0 ? shared : all[k].timeStep;
  }

  const std::vector<std::size_t> chosen = chooseGroup(all, group, table);
  requireRoom(static_cast<double>(all[chosen[0]].samples), static_cast<double>(chosen.size()));
  std::set<const Clock*> settings;
  for (const std::size_t k : chosen)
  {
    const Series& one = series_[k];
    table.columns.push_back({one.name, one.read(), {}, one.unit, 0, one.label});
    for (const Clock* clock : clocksOf(k))
    {
      if (clock->samples == 0 && settings.insert(clock).second)
      {
        table.steps.insert(table.steps.end(), clock->steps.begin(), clock->steps.end());
        table.startTime = table.startTime == 0 ? clock->start : table.startTime;
      }
    }
  }
}

} // namespace ordinal
