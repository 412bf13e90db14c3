#include "Core/Embedding/DelayChoice.h"

#include "Core/Profile/Profile.h"
#include "Core/Signal/Swings.h"

namespace ordinal
{

DelayChoice chooseEmbeddingDelay(Span<const double> x, std::optional<double> cycle)
{
  // One oscillation decorrelates within half its cycle, or a little more if its cycles vary.
  constexpr double mostCycles = 0.75;
  DelayChoice choice = decorrelationDelay(x);
  const auto skips = [&](double length)
  { return static_cast<double>(choice.delay) > mostCycles * length; };
  // Noise only adds peaks, so the slower count that allows for it is seldom needed.
  if (!choice.isFallback && skips(meanPeakDistance(x, 0)))
  {
    const double fast = cycle ? *cycle : profileOf(x, {SeriesKind::Flow}).cycle;
    if (skips(fast) && fast >= fewestSamplesPerCycle)
    {
      choice.delay = std::lround(fast / 4);
      choice.criterion = "a quarter of the fast cycle";
    }
  }
  return choice;
}

DelayChoice chooseWindowDelay(Span<const double> x, int order, std::optional<double> cycle)
{
  DelayChoice choice = chooseEmbeddingDelay(x, cycle);
  const double step = static_cast<double>(choice.delay) / (order - 1);
  choice.delay = static_cast<Index>(std::ceil(step));
  return choice;
}

} // namespace ordinal
