#include "Core/Sections/Mapping.h"

#include "Core/Ordinal/Hysteresis.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"

#include <cmath>

namespace ordinal
{
namespace
{

/// Says how sharp the clearest of `maps` is. `searched` is whether they are all that is worth
/// trying.
std::string summaryOf(const ReturnMaps& maps, const Spelling& spelling, const Scales& scales,
                      bool searched)
{
  const Section& best = clearestOf(maps);
  const auto returns = maps.of(best);
  const std::string facts =
      text(spelling(best.id), ": ", returns.size(), " returns",
           std::isnan(best.scatter) ? "" : ", scatter " + rounded(best.scatter, 2), ".");
  const std::string clearest = " The clearest is " + facts;
  if (periodOf(returns.subspan(0, std::min(returns.size(), ScoredReturns::most)), scales) > 0)
  {
    return "The signal is periodic, so its map is points and no curve. Section " + facts;
  }
  if (!(best.scatter <= cloudScatter))
  {
    return searched                   ? "No section gives a curve." + clearest
           : maps.sections.size() > 1 ? "None of these sections gives a curve." + clearest
                                      : "This section gives no curve. It is " + facts;
  }
  return searched                   ? "The clearest section is " + facts
         : maps.sections.size() > 1 ? text(maps.sections.size(), " sections.", clearest)
                                    : "Section " + facts;
}

void keepClearest(Mapping& mapping)
{
  Section best = clearestOf(mapping.maps);
  const auto returns = mapping.maps.of(best);
  best.returns = {0, returns.size()};
  mapping.maps = {{best}, {returns.begin(), returns.end()}};
  if (static_cast<double>(best.entrances) < mostCycles * static_cast<double>(mapping.cycles))
  {
    mapping.warnings.push_back(
        text("No section is crossed by nearly every cycle: this one is entered ", best.entrances,
             " times in ", mapping.cycles, " cycles. Lower Order or Stride."));
  }
}

} // namespace

void requireValid(const MappingSettings& settings)
{
  requireAtLeast("Iterate", settings.iterate, 1);
}

Mapping mapReturns(const MappingInput& input, const MappingSettings& settings)
{
  const PatternSequence& parts = input.parts;
  const SectionChoice& choice = settings.sections;
  const bool searches = choice.kind == SectionChoice::Clearest;
  const Probe probe{input.signal, input.observable, input.time, settings.interpolated};

  Mapping mapping;
  std::vector<Partition> sections;
  Visits visits;
  if (choice.isOrdinal())
  {
    const PartitionList& list = input.counts.list(parts);
    sections = partitionsChosen(choice, list, input.spelling);
    if (searches)
    {
      mapping.cycles = cyclesIn(input.counts.transitions(parts), parts.window.order);
      sections = crossedByMost(sections, mapping.cycles);
    }
    visits = entrancesTo(sections, parts, list.gaps, probe);
  }
  else
  {
    const bool maxima = choice.kind == SectionChoice::Maxima;
    sections = {{maxima ? maximaId : minimaId}};
    // A peak must stand out by the whole width of the hysteresis, from one side to the other.
    visits = peaksOf(probe, maxima ? 1 : -1, 2 * input.hysteresis, memoryOf(parts.window));
  }
  mapping.isRanked = !sections.empty() && sections[0].rank > 0;
  mapping.scales =
      scalesOf(excerptOf(input.observable), choice.isOrdinal() ? parts.window.stride : 1);
  mapping.scales.noise = input.noise;
  mapping.scales.jitter = settings.interpolated ? 0 : mapping.scales.jitter;
  if (!parts.piece.isFirst())
  {
    return mapping;
  }

  if (!sections.empty())
  {
    mapping.maps = returnMapsOf(sections, std::move(visits), settings.iterate, parts.piece.work);
    mapping.summary = summaryOf(mapping.maps, input.spelling, mapping.scales, searches);
  }
  if (searches)
  {
    keepClearest(mapping);
  }
  if (mapping.maps.returns.empty())
  {
    mapping.warnings.emplace_back(
        "The return map is empty: no chosen section is entered often enough between gaps. "
        "Choose other Sections, lower Iterate, or use a longer series.");
  }
  return mapping;
}

} // namespace ordinal
