#include "Core/Regime/Specimen.h"

#include "Core/Signal/Swings.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// Draws a line across each gap of up to `longest` values.
void bridge(std::vector<double>& values, Index longest)
{
  for (Index i = 0, last = -1; i < static_cast<Index>(values.size()); ++i)
  {
    if (!isFinite(values[i]))
    {
      continue;
    }
    for (Index k = last + 1; last >= 0 && i - last - 1 <= longest && k < i; ++k)
    {
      values[k] = values[last] + (values[i] - values[last]) * static_cast<double>(k - last) /
                                     static_cast<double>(i - last);
    }
    last = i;
  }
}

/// The longest stretches without a gap, the longest first.
std::vector<Range> longestStretchesOf(const std::vector<double>& values)
{
  // Enough to see whether the parts of a record agree.
  constexpr std::size_t most = 8;
  constexpr Index mostTimesShorter = 4;
  std::vector<Range> found = stretchesOf(values);
  std::stable_sort(found.begin(), found.end(),
                   [](Range a, Range b) { return a.size() > b.size(); });
  while (!found.empty() &&
         (found.size() > most || mostTimesShorter * found.back().size() < found[0].size()))
  {
    found.pop_back();
  }
  return found;
}

} // namespace

Run Run::part(Range range) const
{
  range = range.within({0, size()});
  const auto cut = [&](const std::vector<double>& all)
  { return all.empty() ? all : std::vector(all.begin() + range.begin, all.begin() + range.end); };
  return {cut(values), cut(cleaned), cycle, timePerValue};
}

Run Run::coarsened(double valuesPerCycle) const
{
  const auto group = std::max<Index>(static_cast<Index>(cycle / valuesPerCycle), 1);
  const auto means = [&](Span<const double> all)
  {
    std::vector<double> some(all.size() / group);
    for (Index k = 0; k < static_cast<Index>(some.size()); ++k)
    {
      some[k] = meanOf(all.subspan(k * group, group));
    }
    return some;
  };
  const auto factor = static_cast<double>(group);
  return {means(values), means(cleaned), cycle / factor, timePerValue * factor};
}

Specimen specimenOf(const Record& record, const Profile& profile, const Samples* noisy,
                    const Reduction& reduction)
{
  // Enough for the shape of a pulse, and for the noise beside it.
  constexpr double valuesPerCycle = 48;
  constexpr double longestBridge = 0.1; // Of a cycle.

  Run all{record.values, {}, record.cycle, record.timePerValue};
  // The swings of a random walk are no cycles, and it has as much to show from sample to sample.
  if (all.isFlow() && !noisy && !profile.isSmooth)
  {
    all.cycle = 1;
  }
  if (noisy)
  {
    all.cleaned = std::exchange(all.values, valuesIn(*noisy, record.blocks));
    for (Index i = 0; i < all.size(); ++i)
    {
      all.values[i] = isFinite(all.cleaned[i]) ? all.values[i] : missing;
    }
  }
  const std::vector<double> finite = finiteOf(all.values);
  Specimen specimen{{}, meanOf(finite), deviationOf(finite), all.cycle, profile, reduction};
  constexpr double fewestSwings = 4;
  // A computed state of rest can go on flipping its last bits.
  constexpr double rounding = 64 * std::numeric_limits<double>::epsilon();
  if (!isFinite(specimen.deviation + all.cycle) ||
      specimen.deviation <= rounding * std::abs(specimen.mean) ||
      swingsOf(all.values, 0) < fewestSwings)
  {
    return specimen;
  }
  for (std::vector<double>* values : {&all.values, &all.cleaned})
  {
    for (double& value : *values)
    {
      value = (value - specimen.mean) / specimen.deviation;
    }
    bridge(*values, static_cast<Index>(longestBridge * all.cycle));
  }
  for (const Index jump : record.jumps)
  {
    all.values[jump] = missing;
  }
  for (const Range range : longestStretchesOf(all.values))
  {
    specimen.runs.push_back(all.part(range).coarsened(valuesPerCycle));
  }
  return specimen;
}

} // namespace ordinal
