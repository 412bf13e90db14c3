#include "Core/Profile/Cleaning.h"

#include "Core/Signal/Decorrelation.h"
#include "Core/Signal/Roughness.h"
#include "Core/Signal/Swings.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// The smallest step between two values, which is the resolution of a quantised signal. The step of
/// a square wave is its shape, and gives 0.
double resolutionOf(std::vector<double> values)
{
  std::sort(values.begin(), values.end());
  Extremes steps;
  for (std::size_t k = 1; k < values.size(); ++k)
  {
    steps.add(values[k] > values[k - 1] ? values[k] - values[k - 1] : missing);
  }
  return isFinite(steps.low) && steps.low < (values.back() - values.front()) / 7 ? steps.low : 0;
}

struct Floor
{
  double level = 0;
  double memory = 1;     ///< The number of samples over which the noise is alike.
  bool isSmooth = false; ///< At the finest step. So is filtered noise, but so is a fast signal too.
};

/// The noise is the roughness at the steps where that grows slowly. A median ignores spikes.
Floor floorOf(Span<const double> x, Index quarterCycle, double resolution)
{
  const auto levelAt = [&](Index step)
  { return std::max(usualRoughnessOf(x, step), resolution / std::sqrt(12)); };
  // A fast oscillation also stops the growth, but cancels at a step of its period. Noise never
  // does.
  const auto oscillates = [&](Index step, double level)
  {
    for (Index longer = step + 1; longer <= 3 * step; longer += longer / 12 + 1)
    {
      if (levelAt(longer) < 0.7 * level)
      {
        return true;
      }
    }
    return false;
  };
  Floor floor;
  const double finest = levelAt(1);
  double level = finest;
  Index settled = 1;
  for (Index step = 1; step <= std::max<Index>(quarterCycle / 3, 1); step *= 2)
  {
    const double next = levelAt(2 * step);
    if (next < smoothGrowth * level && oscillates(step, level))
    {
      break;
    }
    if (next < smoothGrowth * level)
    {
      // The step at which the level last grew bounds the memory of noise that was filtered.
      settled = level > 1.1 * floor.level ? step : settled;
      floor = {level, std::clamp(std::pow(level / finest, 2), 1.0, static_cast<double>(settled)),
               levelAt(2) >= smoothGrowth * finest};
    }
    else if (floor.level > 0)
    {
      break;
    }
    level = next;
  }
  return floor;
}

/// The mean square of what smoothing takes away, in units of `unit`, at the given samples.
double removedBy(const std::vector<double>& weights, Span<const double> x,
                 const std::vector<Index>& samples, double unit)
{
  const auto half = static_cast<Index>(weights.size() / 2);
  double sum = 0;
  for (const Index i : samples)
  {
    double change = 0;
    for (Index k = 1; k <= half; ++k)
    {
      change += weights[half + k] * (x[i + k] + x[i - k] - 2 * x[i]);
    }
    sum += std::pow(change / unit, 2);
  }
  return sum / static_cast<double>(samples.size());
}

/// Up to 2^15 samples that have no gap within `reach`.
std::vector<Index> samplesClearOfGaps(Span<const double> x, Index reach)
{
  const Index step = x.size() / (Index{1} << 15) + 1;
  std::vector<Index> samples;
  for (Index i = 0, run = 0; i < x.size(); ++i)
  {
    run = isFinite(x[i]) ? run + 1 : 0;
    if (run > 2 * reach && i % step == 0)
    {
      samples.push_back(i - reach);
    }
  }
  return samples;
}

/// The difference of two values has sqrt(2) residual deviations, and chatter must span twice this.
constexpr double deviationsOfHysteresis = 2;

Cleaning cleaningOfFloor(Span<const double> x, double cycle)
{
  // Noise this far below the change from one sample to the next moves no entrance.
  constexpr double negligible = 2e-3;

  // A double scroll stays alike for many cycles, over which its own swings would pass for noise.
  const Index lag = decorrelationDelay(x).delay;
  const Index quarterCycle =
      static_cast<double>(lag) > cycle / 2 ? std::lround(std::ceil(cycle / 2)) : lag;
  const Floor floor = floorOf(x, quarterCycle, resolutionOf(finiteOf(x)));
  if (!(floor.level > negligible * meanOf(sizesOf({-1, 1}, x, 1))))
  {
    return {};
  }

  // Frequent gaps leave only the shorter filters to compare.
  Index reach = std::max<Index>(2 * quarterCycle, 2);
  std::vector<Index> samples = samplesClearOfGaps(x, reach);
  while (reach > 1 && samples.size() < 100)
  {
    reach /= 2;
    samples = samplesClearOfGaps(x, reach);
  }

  // Mallows's Cp: the expected error is what is removed plus twice the noise that is kept.
  Cleaning best;
  double keptByBest = 1;
  double leastError = 2;
  for (Index half = 2; half <= reach; half += half / 6 + 1)
  {
    const Smoothing smoothing{2 * half + 1, 3};
    const auto weights = smoothing.weights();
    const double kept = std::min(floor.memory * weights[half], 1.0);
    const double error = removedBy(weights, x, samples, floor.level) + 2 * kept;
    if (error < leastError)
    {
      best.smoothing = smoothing;
      keptByBest = kept;
      leastError = error;
    }
  }
  best.noise = floor.level;
  best.residual = floor.level * std::sqrt(keptByBest);
  // Filtered noise can be told from the signal only if it is much faster than that.
  constexpr double muchFaster = 3;
  if (floor.isSmooth && meanPeakDistance(smooth(x, best.smoothing), best.residual) <
                            muchFaster * meanPeakDistance(x, 0))
  {
    return {};
  }
  return best;
}

} // namespace

Cleaning chooseCleaning(Span<const double> x, double cycle)
{
  return allowingFor(cleaningOfFloor(x, cycle), 0);
}

Cleaning allowingFor(Cleaning cleaning, double removed)
{
  constexpr double leftByReduction = 0.2; // 14 dB, which is typical.

  cleaning.residual = std::max(cleaning.residual, leftByReduction * removed);
  cleaning.noise = std::max(cleaning.noise, cleaning.residual);
  cleaning.hysteresis = deviationsOfHysteresis * cleaning.residual;
  return cleaning;
}

} // namespace ordinal
