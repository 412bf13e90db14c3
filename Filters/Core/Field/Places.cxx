#include "Core/Field/Places.h"

#include "Core/Embedding/DelayChoice.h"
#include "Core/Network/Complexity.h"
#include "Core/Sections/Periodicity.h"
#include "Core/Sections/Scatter.h"
#include "Plain/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

/// A simulation starts with a transient, so only the later half of the values counts.
int laterPeriodOf(Span<const double> values, double tolerance, bool nearly)
{
  constexpr Index longest = 16;
  const Index first = values.size() / 2;
  return static_cast<int>(
      periodOf(values.subspan(first, values.size() - first), tolerance, longest, nearly));
}

Place placeOf(const RunningPatterns::History& history, int order, std::vector<Return>& returns)
{
  constexpr Index fewestReturns = 6;
  constexpr std::size_t fewestForCurve = 20;
  // Shares of the amplitude. Coarse steps excuse differences up to the second.
  constexpr double alike = 0.002;
  constexpr double nearlyAlike = 0.02;
  constexpr double errors = 3; // Two peaks can err in opposite ways.
  Place place;
  place.windows =
      static_cast<int>(std::accumulate(history.windows.begin(), history.windows.end(), Index{0}));
  if (place.windows == 0)
  {
    return place;
  }
  const Disorder disorder = disorderOf(history.windows, order);
  place.entropy = disorder.entropy;
  place.complexity = disorder.complexity;
  place.amplitude = history.amplitude;
  place.returns = static_cast<int>(history.returns);
  place.meanReturnTime =
      history.returnTime / static_cast<double>(std::max<Index>(history.returns, 1));
  if (history.returns < fewestReturns)
  {
    return place;
  }
  const double tolerance = std::clamp(errors * history.roughness, alike * history.amplitude,
                                      nearlyAlike * history.amplitude);
  place.period = laterPeriodOf(history.values, tolerance, false);
  if (place.period > 0)
  {
    place.scatter = 0;
    return place;
  }
  // A cycle could hide in what coarse steps or noise do to the peaks.
  constexpr double doubtful = 6;
  if (laterPeriodOf(history.values, doubtful * history.roughness, false) > 0)
  {
    place.period = -1;
  }
  returns.clear();
  for (std::size_t k = 1; k < history.values.size(); ++k)
  {
    if (isFinite(history.values[k - 1] + history.values[k]))
    {
      returns.push_back({0, history.values[k - 1], history.values[k]});
    }
  }
  const double scatter = scatterOf(returns);
  place.scatter = isFinite(scatter) ? scatter : 1;
  // A slow growth, or the slow approach to a cycle, gives a sharp map too.
  const std::vector<double>& values = history.values;
  const auto middle = values.begin() + static_cast<Index>(values.size() / 2);
  const bool isMonotonic =
      std::is_sorted(middle, values.end()) || std::is_sorted(middle, values.end(), std::greater());
  if (place.period == 0 && returns.size() >= fewestForCurve && scatter <= cloudScatter &&
      !isMonotonic && laterPeriodOf(values, nearlyAlike * history.amplitude, true) == 0)
  {
    place.obscurity = obscurityOf(returns);
  }
  return place;
}

} // namespace

std::tuple<int, double> Place::demerit(double largest) const
{
  constexpr double tiny = 0.01;
  if (returns == 0 || amplitude < tiny * largest)
  {
    return {3, -amplitude};
  }
  return isFinite(obscurity) ? std::tuple(0, obscurity)
         : period > 0        ? std::tuple(1, -amplitude)
                             : std::tuple(2, -amplitude);
}

std::vector<Place> placesOf(const RunningPatterns& patterns, int order, const Work& work)
{
  constexpr Index batch = 256;
  std::vector<Place> places(patterns.places());
  work.forEachJob((patterns.places() + batch - 1) / batch,
                  [&](Index job, const Work&)
                  {
                    RunningPatterns::History history;
                    std::vector<Return> returns;
                    for (Index k = job * batch; k < std::min((job + 1) * batch, patterns.places());
                         ++k)
                    {
                      patterns.get(k, history);
                      places[k] = placeOf(history, order, returns);
                    }
                  });
  return places;
}

Index delayForAll(const std::vector<std::vector<double>>& histories, int order, const Work& work)
{
  constexpr double lively = 0.1; // Of the largest deviation.
  std::vector<double> deviations;
  Extremes range;
  for (const auto& history : histories)
  {
    range.add(deviations.emplace_back(deviationOf(finiteOf(history))));
  }
  std::vector<double> delays(histories.size(), missing);
  work.forEachJob(static_cast<Index>(histories.size()),
                  [&](Index k, const Work&)
                  {
                    if (deviations[k] > lively * range.high)
                    {
                      const DelayChoice choice = chooseWindowDelay(histories[k], order);
                      delays[k] = choice.isFallback ? missing : static_cast<double>(choice.delay);
                    }
                  });
  delays = finiteOf(delays);
  return delays.empty() ? 0 : std::lround(medianOf(delays));
}

} // namespace ordinal
