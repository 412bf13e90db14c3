#include "Core/Studies/RecordedParameter.h"

#include "Plain/Statistics.h"

namespace ordinal
{

std::vector<Range> holdsOf(Span<const double> parameter)
{
  constexpr Index fewestSamples = 100;
  constexpr double noiseDeviations = 7;
  constexpr double mostOnTheWay = 0.3; // Of the samples.
  constexpr double mostDrift = 0.1;    // Within a hold, beside the usual step.
  std::vector<double> changes;
  for (Index i = 1; i < parameter.size(); ++i)
  {
    changes.push_back(std::abs(parameter[i] - parameter[i - 1]));
  }
  const double tolerance = noiseDeviations * medianOf(finiteOf(changes));

  std::vector<Range> holds;
  Index held = 0;
  for (Index begin = 0, end = 0; begin < parameter.size(); begin = end)
  {
    double mean = parameter[begin];
    for (end = begin + 1;
         end < parameter.size() && isFinite(mean) && !(std::abs(parameter[end] - mean) > tolerance);
         ++end)
    {
      mean += isFinite(parameter[end])
                  ? (parameter[end] - mean) / static_cast<double>(end - begin + 1)
                  : 0;
    }
    if (end - begin >= fewestSamples)
    {
      holds.push_back({begin, end});
      held += end - begin;
    }
  }
  // A slow ramp under noise falls into stretches too, but it goes on rising within each.
  std::vector<double> drifts;
  std::vector<double> steps;
  const auto meanIn = [&](Index begin, Index end)
  { return meanOf(finiteOf(parameter.subspan(begin, end - begin))); };
  for (std::size_t k = 1; k < holds.size(); ++k)
  {
    const Range own = holds[k];
    const Index middle = (own.begin + own.end) / 2;
    drifts.push_back(std::abs(meanIn(middle, own.end) - meanIn(own.begin, middle)));
    steps.push_back(
        std::abs(meanIn(own.begin, own.end) - meanIn(holds[k - 1].begin, holds[k - 1].end)));
  }
  const bool isStepped =
      static_cast<double>(held) > (1 - mostOnTheWay) * static_cast<double>(parameter.size()) &&
      medianOf(finiteOf(drifts)) < mostDrift * medianOf(finiteOf(steps));
  return isStepped ? holds : std::vector<Range>();
}

Index windowForRamp(Span<const double> x, const Given& given)
{
  constexpr double cycles = 100;
  const auto size = static_cast<double>(x.size());
  const double wanted = cycles * std::fmax(profileOf(x, given).wholeCycle(), 3);
  return std::max<Index>(static_cast<Index>(std::clamp(wanted, size / 100, size / 10)),
                         fewestInWindow);
}

void placeCrossings(std::vector<Slice>& slices, const std::vector<Range>& windows,
                    Span<const double> parameter, Span<const double> times)
{
  const auto borderOf = [&](Index first, Index second)
  {
    return std::clamp((windows[first].end + windows[second].begin) / 2, windows[first].begin,
                      windows[second].end);
  };
  for (std::size_t k = 0; k < slices.size(); ++k)
  {
    const Index number = slices[k].remarks.number;
    const Range own{k > 0 ? borderOf(slices[k - 1].remarks.number, number) : 0,
                    k + 1 < slices.size() ? borderOf(number, slices[k + 1].remarks.number)
                                          : parameter.size()};
    for (std::vector<SliceCrossing>* all : {&slices[k].crossings, &slices[k].minima})
    {
      std::vector<SliceCrossing> kept;
      for (SliceCrossing crossing : *all)
      {
        const Index sample = windows[number].begin + crossing.sample;
        const Index before = std::clamp<Index>(sample - (crossing.time < times[sample] ? 1 : 0), 0,
                                               parameter.size() - 2);
        const double share = (crossing.time - times[before]) / (times[before + 1] - times[before]);
        crossing.parameter =
            parameter[before] + share * (parameter[before + 1] - parameter[before]);
        const bool isOwn = own.contains(sample) || !slices[k].oscillates();
        kept.insert(kept.end(), isOwn && isFinite(crossing.parameter) ? 1 : 0, crossing);
      }
      *all = std::move(kept);
    }
  }
}

std::vector<int> directionsOf(const std::vector<double>& values)
{
  constexpr Index fewestInCommon = 2;
  std::vector<int> directions(values.size());
  Index turns = 0;
  for (std::size_t k = 1; k < values.size(); ++k)
  {
    // A setting that is repeated at a turn belongs to the way back.
    const double step = values[k] != values[k - 1] || k + 1 == values.size()
                            ? values[k] - values[k - 1]
                            : values[k + 1] - values[k];
    directions[k] = step > 0 ? 1 : step < 0 ? -1 : directions[k - 1];
    turns += directions[k] * directions[k - 1] < 0 ? 1 : 0;
  }
  const auto first =
      std::find_if(directions.begin(), directions.end(), [](int way) { return way != 0; });
  std::fill(directions.begin(), first, first == directions.end() ? 0 : *first);

  const auto sharedOf = [&](int way)
  {
    Extremes other;
    for (std::size_t k = 0; k < values.size(); ++k)
    {
      other.add(directions[k] == -way ? values[k] : missing);
    }
    Index shared = 0;
    for (std::size_t k = 0; k < values.size(); ++k)
    {
      shared += directions[k] == way && other.low <= values[k] && values[k] <= other.high ? 1 : 0;
    }
    return shared;
  };
  // Values in no order turn at every other one, and those that only start over never go far down.
  Index longestDown = 0;
  Index longestUp = 0;
  for (std::size_t k = 0, length = 0; k < values.size(); ++k)
  {
    length = k > 0 && directions[k] == directions[k - 1] ? length + 1 : 1;
    Index& longest = directions[k] > 0 ? longestUp : longestDown;
    longest = std::max(longest, static_cast<Index>(length));
  }
  const bool goesBothWays =
      std::min({sharedOf(1), sharedOf(-1), longestUp, longestDown}) >= fewestInCommon &&
      4 * turns < static_cast<Index>(values.size());
  return goesBothWays ? directions : std::vector<int>(values.size());
}

} // namespace ordinal
