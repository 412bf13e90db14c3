#include "Core/Sections/Mapping.h"

#include "Core/Ordinal/Hysteresis.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"

#include <cmath>

namespace ordinal
{
namespace
{

/// Says how sharp the sharpest of `maps` is. `searched` is whether it was chosen from all that are
/// worth trying.
std::string summaryOf(const ReturnMaps& maps, const Spelling& spelling, const Scales& scales,
                      bool searched)
{
  const Section& best = sharpestOf(maps);
  const auto returns = maps.of(best);
  const std::string facts =
      text(spelling(best.id), ": ", returns.size(), " returns",
           std::isnan(best.scatter) ? "" : ", scatter " + rounded(best.scatter, 2), ".");
  const std::string clearest = " The clearest is " + facts;
  const Period period =
      periodOf(returns.subspan(0, std::min(returns.size(), ScoredReturns::most)), scales);
  const bool isPeriodic = period.returns > 0;
  const std::string points = text("a few points", period.isExact ? "" : ", within the noise");
  if (best.id == samplesId)
  {
    return text("Each sample against the next, as for an iterated map: ", returns.size(),
                " returns", std::isnan(best.scatter) ? "" : ", scatter " + rounded(best.scatter, 2),
                ".",
                isPeriodic                    ? " They give " + points + "."
                : best.scatter > cloudScatter ? " They give no curve."
                                              : "");
  }
  if (isPeriodic)
  {
    return "The returns fall on " + points + ". Section " + facts;
  }
  if (wanders(returns.subspan(0, std::min(returns.size(), ScoredReturns::most))))
  {
    return "The map is the diagonal, because the signal's level or size drifts. Section " + facts;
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

/// The sections, and their crossings.
struct Crossings
{
  std::vector<Partition> sections;
  Visits visits;
};

Visits passagesOfTrigger(const MappingInput& input, const Probe& probe, Threshold threshold,
                         Mapping& mapping)
{
  const Index memory = memoryOf(input.parts.window);
  threshold.hysteresis = input.hysteresis;
  if (!input.trigger)
  {
    return passagesThrough(probe, threshold, memory);
  }
  // Another channel has noise of its own, which would make it chatter at the threshold.
  const Piece& piece = input.parts.piece;
  const Cleaning cleaning = input.profile && !input.isMap
                                ? profileOf(*input.trigger, {SeriesKind::Flow}).cleaning
                                : Cleaning();
  threshold.hysteresis = cleaning.hysteresis;
  if (cleaning.noise == 0)
  {
    return passagesThrough({*input.trigger, probe.observable, probe.time, probe.interpolated},
                           threshold, memory);
  }
  mapping.summary = text(" ThresholdArray has a noise of ", rounded(cleaning.noise, 2),
                         ", and was smoothed over ", cleaning.smoothing.length, " samples.");
  std::vector<double> smoothed(piece.held.size());
  smooth(*input.trigger, cleaning.smoothing, smoothed);
  return passagesThrough(
      {Samples(piece, smoothed), probe.observable, probe.time, probe.interpolated}, threshold,
      memory);
}

Crossings crossingsOf(const MappingInput& input, const SectionChoice& choice, bool interpolated,
                      double leastProminence, Mapping& mapping)
{
  const PatternSequence& parts = input.parts;
  const Probe probe{input.signal, input.observable, input.time, interpolated};
  // A peak must stand out by the whole width of the hysteresis, from one side to the other.
  const auto peaks = [&](double sign)
  {
    return peaksOf(probe, sign, std::max(2 * input.hysteresis, leastProminence),
                   memoryOf(parts.window));
  };
  switch (choice.kind)
  {
  case SectionChoice::Maxima:
    return {{{maximaId}}, peaks(1)};
  case SectionChoice::Minima:
    return {{{minimaId}}, peaks(-1)};
  case SectionChoice::ByThreshold:
    return {{{thresholdId}}, passagesOfTrigger(input, probe, choice.threshold, mapping)};
  case SectionChoice::EverySample:
    return {{{samplesId}}, everySample(probe)};
  default:
    break;
  }
  const PartitionList& list = input.counts.list(parts);
  std::vector<Partition> sections = partitionsChosen(choice, list, input.spelling);
  if (choice.kind == SectionChoice::Clearest)
  {
    mapping.cycles = cyclesIn(input.counts.transitions(parts), parts.window.order);
    sections = crossedByMost(sections, mapping.cycles);
  }
  return {sections, entrancesTo(sections, parts, list.gaps, probe)};
}

void keepClearest(Mapping& mapping, Visits& visits, bool byRanks, const Work& work)
{
  const Section& chosen = byRanks ? clearestOf(mapping.maps, work) : sharpestOf(mapping.maps);
  const auto own = visits.of(&chosen - mapping.maps.sections.data());
  visits = {{own.begin(), own.end()}, {0, own.size()}};
  Section best = chosen;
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
  requireAtLeast("MaximumCrossings", settings.mostStates, 0);
  if (settings.sections.kind == SectionChoice::ByThreshold &&
      !std::isfinite(settings.sections.threshold.level))
  {
    throw Error("Threshold is ", settings.sections.threshold.level, ". Set it to a finite number.");
  }
}

Mapping mapReturns(const MappingInput& input, const MappingSettings& settings)
{
  const Piece& piece = input.parts.piece;
  SectionChoice choice = settings.sections;
  if (choice.kind == SectionChoice::Clearest && input.isMap)
  {
    choice.kind = SectionChoice::EverySample;
  }
  double prominence = 0;
  const auto pulses =
      choice.kind == SectionChoice::Clearest && choice.clearestByRanks && input.profile
          ? input.profile->pulses
          : std::nullopt;
  if (pulses)
  {
    choice.kind = pulses->sign > 0 ? SectionChoice::Maxima : SectionChoice::Minima;
    prominence = pulses->prominence;
  }
  const bool searches = choice.kind == SectionChoice::Clearest;
  const bool interpolated = settings.interpolated && !input.isMap;

  Mapping mapping;
  auto [sections, visits] = crossingsOf(input, choice, interpolated, prominence, mapping);
  if (pulses)
  {
    mapping.summary = " The signal is a train of pulses, and each gives one return.";
  }
  mapping.isRanked = !sections.empty() && sections[0].rank > 0;
  mapping.scales =
      scalesOf(excerptOf(input.observable), choice.isOrdinal() ? input.parts.window.stride : 1);
  mapping.scales.noise = input.noise;
  if (interpolated || input.isMap || choice.kind == SectionChoice::EverySample)
  {
    mapping.scales.jitter = 0;
  }

  if (piece.isFirst() && !sections.empty())
  {
    mapping.maps = returnMapsOf(sections, visits, settings.iterate, piece.work);
    if (searches)
    {
      keepClearest(mapping, visits, choice.clearestByRanks, piece.work);
    }
    mapping.summary.insert(0, summaryOf(mapping.maps, input.spelling, mapping.scales, searches));
  }
  if (piece.isFirst() && mapping.maps.returns.empty())
  {
    mapping.warnings.emplace_back(
        choice.kind == SectionChoice::ByThreshold
            ? "The return map is empty: the threshold is not passed often enough between gaps. Set "
              "Threshold within the range of ThresholdArray."
            : "The return map is empty: no chosen section is entered often enough between gaps. "
              "Choose other Sections, lower Iterate, or use a longer series.");
  }
  mapping.states = statesAt(input.signal, input.parts.window, input.isMap, mapping.maps.sections,
                            visits, settings.mostStates);
  return mapping;
}

} // namespace ordinal
