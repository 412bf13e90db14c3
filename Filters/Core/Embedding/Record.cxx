#include "Core/Embedding/Record.h"

#include "Core/Embedding/CycleLength.h"
#include "Core/Signal/Resampling.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// The mean step between finite values. Where time jumps, it makes the value a gap.
double meanStepOf(const std::vector<double>& times, std::vector<double>& values)
{
  // A solver changes its step gradually, and a rounded clock by one unit.
  constexpr double jump = 5;
  std::vector<double> steps;
  for (std::size_t i = 2; i + 1 < times.size(); ++i)
  {
    const double step = times[i] - times[i - 1];
    const double beside = std::min(times[i - 1] - times[i - 2], times[i + 1] - times[i]);
    if (beside > 0 && std::abs(step) > jump * beside)
    {
      values[i] = missing;
    }
    else if (isFinite(step + values[i] + values[i - 1]))
    {
      steps.push_back(step);
    }
  }
  return meanOf(steps);
}

} // namespace

Record recordOf(const Samples& x, const Samples& time, SeriesKind kind)
{
  // The error from the length of the record is then about 1%, and below that of the fits.
  constexpr double mostCycles = 2000;
  constexpr double mostIterations = 6000;
  constexpr double mostSamples = 1 << 23;
  // Enough to follow a spike a sixth of a cycle wide.
  constexpr double valuesACycle = 24;

  const std::vector<double> excerpt = excerptOf(x);
  const bool isFlow =
      (kind == SeriesKind::Automatic ? recogniseKind(excerpt) : kind) == SeriesKind::Flow;
  const double cycle = isFlow ? cycleLengthOf(excerpt) : 1;
  if (std::isnan(cycle))
  {
    return {{}, missing};
  }
  const auto blocks = blocksOf(
      x, static_cast<Index>(isFlow ? std::min(mostCycles * cycle, mostSamples) : mostIterations));
  std::vector<double> values = valuesIn(x, blocks);
  const double timeStep = meanStepOf(valuesIn(time, blocks), values);
  Resampled even =
      isFlow ? resampled(values, cycle / valuesACycle) : Resampled{std::move(values), 1};
  return {std::move(even.values), cycle / even.step, even.step, even.step * timeStep};
}

} // namespace ordinal
