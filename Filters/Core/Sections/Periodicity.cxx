#include "Core/Sections/Periodicity.h"

#include "Core/Sections/Scatter.h"
#include "Plain/Statistics.h"

namespace ordinal
{

Scales scalesOf(Span<const double> x, Index stride)
{
  Extremes changes;
  changes.add(0);
  for (Index i = stride; i < x.size(); ++i)
  {
    const double change = std::abs(x[i] - x[i - stride]);
    changes.add(isFinite(change) ? change : 0);
  }
  return {deviationOf(finiteOf(x)), 0, changes.high, stride};
}

std::vector<Index> unbrokenFrom(Span<const Return> returns, Index iterate)
{
  std::vector<Index> counts(returns.size(), 1);
  for (Index k = returns.size() - 1 - iterate; k >= 0; --k)
  {
    const Return& next = returns[k + iterate];
    const double arrival = returns[k].time + returns[k].returnTime;
    if (next.value == returns[k].nextValue &&
        std::abs(next.time - arrival) <= slackOfReturn * std::abs(returns[k].returnTime))
    {
      counts[k] += counts[k + iterate];
    }
  }
  return counts;
}

bool wanders(Span<const Return> returns)
{
  constexpr double smallStep = 0.3; // Of the deviation of the values.
  constexpr double randomSteps = 0.7;
  std::vector<double> values;
  std::vector<double> sizes;
  std::vector<Return> steps;
  for (const Return& point : returns)
  {
    values.push_back(point.value);
    sizes.push_back(std::abs(point.nextValue - point.value));
    steps.push_back({0, point.value, point.nextValue - point.value});
  }
  // Between the laminar phases of intermittency, and at a change of lobe, some steps are large.
  return std::hypot(meanOf(sizes), deviationOf(sizes)) < smallStep * deviationOf(values) &&
         scatterOf(steps) > randomSteps;
}

namespace
{

/// How far it is from one value to its like in the last turn, when `count` values follow without a
/// gap from it on. A torus nearly repeats after a few turns, but drifts over many.
Index toLastTurn(Index count, Index period)
{
  return (count - 1) / period * period;
}

/// Whether every `period`-th crossing is that of a steady clock, rounded to a `stride`.
bool keepsTime(Span<const Return> returns, Index count, Index period, Index stride)
{
  // A real clock may wander over more turns than these.
  constexpr Index mostTurns = 100;
  const Index turns = std::min((count - 1) / period, mostTurns);
  const auto sampleAt = [&](Index turn)
  { return static_cast<double>(returns[turn * period].sample - returns[0].sample); };
  for (Index turn = 1; turn < turns; ++turn)
  {
    if (std::abs(sampleAt(turn) - sampleAt(turns) * static_cast<double>(turn) /
                                      static_cast<double>(turns)) > static_cast<double>(stride))
    {
      return false;
    }
  }
  return true;
}

/// What is only noise does not predict itself, and has a scatter near 1.
constexpr double unpredictable = 0.8;

/// Whether the length of each turn sets that of the next, as where the chaos is all in the timing.
bool isTimingOrdered(const std::vector<double>& lengths, Index period)
{
  constexpr double rounding = 1; // Samples.
  std::vector<Return> pairs;
  for (std::size_t k = 0; k + period < lengths.size(); k += period)
  {
    pairs.push_back({0, lengths[k], lengths[k + period]});
  }
  return deviationOf(lengths) > rounding && scatterOf(pairs) < unpredictable && !wanders(pairs);
}

} // namespace

Period periodOf(Span<const Return> returns, const Scales& scales, Index iterate)
{
  constexpr Index longest = 32;      // Five doublings; more are not resolved in a recording.
  constexpr Index probes = 2000;     // Bounds the work.
  constexpr Index fewestRepeats = 6; // Fewer can agree by chance.
  // The error of interpolating a coarsely sampled signal, as a share of its deviation.
  constexpr double exact = 0.005;
  // Noise and coarse sampling hide chaos as well as they hide order, so they excuse no more than
  // this.
  constexpr double vague = 0.25;
  // Two noisy values differ by under 3 deviations 19 times in 20, and by up to twice that where the
  // noise also moves the crossing.
  constexpr double noiseDeviations = 6;
  // A period's duration varies by less than this share, apart from the rounding to a sample.
  constexpr double steady = 0.1;
  constexpr double halfASample = 0.5;

  const auto unbroken = unbrokenFrom(returns, iterate);
  for (Index period = 1; period <= longest && period * fewestRepeats <= returns.size(); ++period)
  {
    std::vector<double> misses;
    std::vector<double> samples;
    std::vector<Return> repeats;
    for (Index k = 0; k < std::min(returns.size(), probes); ++k)
    {
      if (unbroken[k] > period)
      {
        const Return& later = returns[k + period * iterate];
        misses.push_back(std::abs(returns[k + toLastTurn(unbroken[k], period) * iterate].value -
                                  returns[k].value));
        samples.push_back(static_cast<double>(later.sample - returns[k].sample));
        if (k % period == 0)
        {
          repeats.push_back({0, returns[k].value, later.value, 0, 0});
        }
      }
    }
    if (static_cast<Index>(misses.size()) < fewestRepeats)
    {
      break;
    }
    // One miss in 20 is excused, for spikes.
    const auto most = misses.begin() + static_cast<Index>(misses.size() * 19 / 20);
    std::nth_element(misses.begin(), most, misses.end());
    const double mean = meanOf(samples);

    const bool withinNoise =
        *most <= std::min(noiseDeviations * scales.noise, vague * scales.deviation) &&
        deviationOf(samples) <= steady * mean && scatterOf(repeats) > unpredictable;
    const Index start = std::max_element(unbroken.begin(), unbroken.end()) - unbroken.begin();
    const bool withinSampling =
        *most <= std::min(scales.jitter, vague * scales.deviation) &&
        keepsTime(returns.subspan(start, returns.size() - start),
                  unbroken[start] * iterate - iterate + 1, period * iterate, scales.stride);
    const bool isExact =
        *most <= exact * scales.deviation && deviationOf(samples) <= steady * mean + halfASample;
    if ((isExact || withinNoise || withinSampling) && !isTimingOrdered(samples, period))
    {
      return {period, isExact};
    }
  }
  return {};
}

} // namespace ordinal
