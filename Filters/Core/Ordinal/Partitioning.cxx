#include "Core/Ordinal/Partitioning.h"

#include "Core/Ordinal/Encoder.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"

namespace ordinal
{
namespace
{

Window shortestWindowOf(const PartitioningSettings& settings)
{
  Window window = settings.window;
  window.delay = window.delay == 0 ? 1 : window.delay;
  return window;
}

} // namespace

void requireValid(const PartitioningSettings& settings)
{
  requireValid(shortestWindowOf(settings));
  if (settings.noiseHandling == NoiseHandling::Manual)
  {
    requireValid(settings.manual.smoothing);
    requireNotNegative("Hysteresis", settings.manual.hysteresis);
  }
}

Partitioning partitionSignal(const Samples& x, const Samples& ordered, const std::string& name,
                             LazyProfile& profile, const PartitioningSettings& settings,
                             const SampleArrays& arrays)
{
  const Piece& piece = x.piece();
  Partitioning result{shortestWindowOf(settings), {}, {}, profile.given().kind, {}};
  requireFits(result.window, piece.size);

  Cleaning& cleaning = result.cleaning;
  std::optional<double> cycle;
  if (settings.noiseHandling == NoiseHandling::Automatic)
  {
    const Profile& known = profile.of(x);
    result.kind = known.kind;
    cycle = known.cycle;
    cleaning = allowingFor(known.cleaning, known.isMap() ? 0 : settings.removedNoise);
  }
  else if (settings.noiseHandling == NoiseHandling::Manual)
  {
    cleaning = settings.manual;
  }
  if (settings.noiseHandling != NoiseHandling::Off)
  {
    smooth(x, cleaning.smoothing, arrays.smoothed);
  }
  const bool isSmoothed = cleaning.smoothing.length > 1;
  const Samples encoded =
      isSmoothed || cleaning.hysteresis > 0 ? Samples(piece, arrays.smoothed) : ordered;
  if (settings.window.delay == 0)
  {
    result.delayChoice =
        result.kind == SeriesKind::Map
            ? delayOfMap()
            : chooseWindowDelay(excerptOf(isSmoothed ? encoded : x), result.window.order, cycle);
    result.window.delay = result.delayChoice->delay;
  }

  result.ids =
      encodeSeries(encoded, result.window, cleaning.hysteresis, arrays.ids, arrays.isEntrance);
  if (!piece.processes->any(result.ids.high >= 0))
  {
    throw Error("Every window of \"", name,
                "\" holds a missing sample. Lower Order or Delay, or choose another Signal.");
  }
  return result;
}

std::pair<Index, Index> usualEmbeddingOf(const Partitioning& used, NoiseHandling handling,
                                         Index samples, bool hasChannels)
{
  const Index span = used.window.span();
  const bool isFixed =
      !hasChannels && (handling == NoiseHandling::Off || samples < 20 * span + 200);
  return {isFixed ? std::min<Index>(span + 1, 3) : 0,
          used.kind == SeriesKind::Map ? 1 : used.window.halfSpan()};
}

} // namespace ordinal
