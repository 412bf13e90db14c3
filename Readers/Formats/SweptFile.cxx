#include "Formats/SweptFile.h"

#include "Formats/FileRuns.h"
#include "Plain/NamedNumbers.h"

#include <charconv>
#include <set>

namespace ordinal
{
namespace
{

std::vector<std::string> signalNamesOf(const Table& table)
{
  constexpr std::size_t most = 1000; // Enough to tell by.
  std::vector<std::string> all = table.series;
  for (std::size_t k = 0; table.series.empty() && k < table.columns.size(); ++k)
  {
    all.insert(all.end(), isSignalOf(table, table.columns[k]) ? 1 : 0, table.columns[k].name);
  }
  all.resize(std::min(all.size(), most));
  return all;
}

} // namespace

std::string settingOf(const std::string& run, const Table& table)
{
  const RunName name = runNameOf(run);
  if (name.mark == RunName::Mark::Title)
  {
    std::string title = name.run;
    const std::size_t blank = title.rfind(' ');
    return blank == title.npos || title.find('=') != title.npos ? title
                                                                : title.replace(blank, 1, "=");
  }
  std::size_t number = 0;
  std::from_chars(name.run.data(), name.run.data() + name.run.size(), number);
  return 0 < number && number <= table.runTitles.size() ? table.runTitles[number - 1] : run;
}

bool namesSettings(const Table& table)
{
  std::vector<std::string> settings = signalNamesOf(table);
  for (std::string& name : settings)
  {
    name = settingOf(name, table);
  }
  return settings.size() > 1 && parametersIn(settings).areSettings;
}

bool namesRuns(const Table& table)
{
  std::map<std::string, std::set<std::string>> runs;
  for (const std::string& signal : signalNamesOf(table))
  {
    if (const RunName name = runNameOf(signal); name.mark == RunName::Mark::Word)
    {
      runs[name.stem].insert(name.run);
    }
  }
  return std::any_of(runs.begin(), runs.end(),
                     [](const auto& one) { return one.second.size() > 1; });
}

std::string steppedColumnOf(const Table& table)
{
  constexpr Index fewestRows = 200;
  constexpr std::size_t fewestSettings = 3;
  std::string stepped;
  bool hasSignal = false;
  for (const Column& column : table.columns)
  {
    const Numbers& values = column.numbers;
    std::set<double> settings;
    Index begin = 0;
    for (Index end = fewestRows; end <= values.size() && !std::isnan(values[begin]);
         end = begin + fewestRows)
    {
      const double* other = std::find_if(&values[begin], values.end(),
                                         [&](double value) { return value != values[begin]; });
      if (other - values.begin() < end)
      {
        break;
      }
      settings.insert(values[begin]);
      begin = other - values.begin();
    }
    const bool isHeld = values.size() - begin < fewestRows && begin > 0;
    hasSignal |= !isHeld && isSignalOf(table, column);
    if (isHeld && settings.size() >= fewestSettings && stepped.empty() && column.name != trialName)
    {
      stepped = column.name;
    }
  }
  return hasSignal ? stepped : "";
}

} // namespace ordinal
