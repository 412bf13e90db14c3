#include "Core/Sections/Mapping.h"

#include "Core/Ordinal/Hysteresis.h"
#include "Core/Sections/Clearest.h"
#include "Core/Sections/MappingWords.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"

#include <cmath>

namespace ordinal
{
namespace
{

/// Some sections with their crossings, and the coordinate on them.
struct Crossings
{
  std::vector<Partition> sections;
  Visits visits;
  Coordinate coordinate{};
  std::optional<Drive> drive{};
  std::string remark{};

  static Crossings of(const Partition& section, std::vector<Visit> visits)
  {
    const auto count = static_cast<Index>(visits.size());
    return {{section}, {std::move(visits), {0, count}}};
  }
};

/// Turns the scales of the observable into those of the coordinate, by how widely each varies.
void rescale(Scales& scales, const ReturnMaps& maps)
{
  std::vector<double> coordinates;
  std::vector<double> values;
  for (std::size_t k = 0; k < maps.returns.size(); ++k)
  {
    coordinates.push_back(maps.returns[k].value);
    values.push_back(maps.values[k][0]);
  }
  const double ratio = deviationOf(coordinates) / deviationOf(finiteOf(values));
  for (double* scale : {&scales.deviation, &scales.noise, &scales.jitter})
  {
    *scale *= ratio > 0 && isFinite(ratio) ? ratio : 1;
  }
}

class Mapper
{
public:
  Mapper(const MappingInput& input, const MappingSettings& settings)
      : input_(input), settings_(settings), piece_(input.parts.piece),
        list_(input.counts.list(input.parts)), traces_{input.parts,
                                                       list_.gaps,
                                                       input.signal,
                                                       input.observable,
                                                       input.time,
                                                       input.channels,
                                                       input.hysteresis,
                                                       settings.interpolated && !input.isMap,
                                                       input.profile ? input.profile->cycle
                                                                     : missing,
                                                       input.profile ? input.profile->wholeCycle()
                                                                     : missing}
  {
  }

  Mapping mapping();

private:
  Probe probe() const { return traces_.probeOf(input_.signal); }
  const Trace* driveChannel() const;
  bool isSearchWorthwhile() const;

  Crossings named() const;
  Crossings passages() const;
  Crossings clearest() const;
  Crossings sharpestAmong(const std::vector<Partition>& ranked) const;
  Crossings strobes(Drive drive) const;
  void seekCoordinate(Crossings& crossings) const;
  Mapping mapOf(const Crossings& crossings, bool searched) const;

  const MappingInput& input_;
  const MappingSettings& settings_;
  const Piece& piece_;
  const PartitionList& list_;
  Traces traces_;
};

const Trace* Mapper::driveChannel() const
{
  const auto found =
      std::find_if(input_.recorded.begin(), input_.recorded.end(),
                   [&](const Trace& one) { return one.name == input_.driveChannel; });
  return found == input_.recorded.end() ? nullptr : &*found;
}

bool Mapper::isSearchWorthwhile() const
{
  return !input_.isMap && traces_.cycle > 1 &&
         piece_.processes->any(piece_.isFirst() && input_.mayBeChaotic());
}

Crossings Mapper::passages() const
{
  const Index memory = memoryOf(input_.parts.window);
  Threshold threshold = settings_.sections.threshold;
  threshold.hysteresis = input_.hysteresis;
  const auto through = [&](const Samples& trigger) -> Crossings {
    return {{{thresholdId}}, passagesThrough(traces_.probeOf(trigger), threshold, memory)};
  };
  if (!input_.trigger)
  {
    return through(input_.signal);
  }
  // Another channel has noise of its own, which would make it chatter at the threshold.
  const Cleaning cleaning = input_.profile && !input_.isMap
                                ? profileOf(*input_.trigger, {SeriesKind::Flow}).cleaning
                                : Cleaning();
  threshold.hysteresis = cleaning.hysteresis;
  if (cleaning.noise == 0)
  {
    return through(*input_.trigger);
  }
  std::vector<double> smoothed(piece_.held.size());
  smooth(*input_.trigger, cleaning.smoothing, smoothed);
  Crossings crossings = through(Samples(piece_, smoothed));
  crossings.remark = text(" ThresholdArray has a noise of ", rounded(cleaning.noise, 2),
                          ", and was smoothed over ", cleaning.smoothing.length, " samples.");
  return crossings;
}

Crossings Mapper::named() const
{
  const SectionChoice& choice = settings_.sections;
  if (choice.kind == SectionChoice::Maxima || choice.kind == SectionChoice::Minima)
  {
    // A peak must stand out by the whole width of the hysteresis, from one side to the other.
    const bool isUp = choice.kind == SectionChoice::Maxima;
    return {{{isUp ? maximaId : minimaId}},
            peaksOf(probe(), isUp ? 1 : -1, 2 * input_.hysteresis, memoryOf(input_.parts.window))};
  }
  if (choice.kind == SectionChoice::ByThreshold)
  {
    return passages();
  }
  if (choice.kind == SectionChoice::EverySample)
  {
    return {{{samplesId}}, everySample(probe())};
  }
  const std::vector<Partition> sections = partitionsChosen(choice, list_, input_.spelling);
  return {sections, entrancesTo(sections, input_.parts, list_.gaps, probe())};
}

Crossings Mapper::strobes(Drive drive) const
{
  Crossings crossings = Crossings::of({driveId}, std::move(drive.visits));
  crossings.drive = std::move(drive);
  seekCoordinate(crossings);
  return crossings;
}

void Mapper::seekCoordinate(Crossings& crossings) const
{
  if (!settings_.seeksCoordinate || crossings.sections.size() != 1 || !isSearchWorthwhile())
  {
    return;
  }
  const Excerpt excerpt(traces_);
  const std::vector<CrossedSection> one{
      {{crossings.sections[0].id}, excerpt.placed(crossings.visits.all, *piece_.processes)}};
  if (const auto chosen = clearestAmong(one, excerpt.traces(), true, piece_.work))
  {
    crossings.coordinate = chosen->coordinate;
  }
}

Crossings Mapper::sharpestAmong(const std::vector<Partition>& ranked) const
{
  const std::vector<Partition> sections = crossedByMost(
      ranked, cyclesIn(input_.counts.transitions(input_.parts), input_.parts.window.order));
  const Visits visits = entrancesTo(sections, input_.parts, list_.gaps, probe());
  std::vector<PartitionId> best;
  if (piece_.isFirst())
  {
    best = {sharpestOf(returnMapsOf(sections, visits, 1, piece_.work)).id};
  }
  const SectionRule rule{piece_.processes->joinOnAll(best)[0]};
  Crossings crossings = Crossings::of(*list_.find(rule.id), crossingsBy(rule, traces_));
  seekCoordinate(crossings);
  return crossings;
}

Crossings Mapper::clearest() const
{
  const SectionChoice& choice = settings_.sections;
  const std::vector<Partition> ranked = partitionsChosen(choice, list_, input_.spelling);
  const bool recognises = settings_.drive.kind == DriveChoice::Automatic;
  if (input_.isMap)
  {
    return {{{samplesId}}, everySample(probe())};
  }
  if (recognises && driveChannel())
  {
    if (auto drive = driveOfChannel(traces_, *driveChannel(), settings_.drive.phase))
    {
      return strobes(std::move(*drive));
    }
  }
  if (!choice.clearestByRanks)
  {
    return sharpestAmong(ranked);
  }
  if (input_.profile && input_.profile->pulses)
  {
    const Pulses& pulses = *input_.profile->pulses;
    Crossings crossings{{{pulses.sign > 0 ? maximaId : minimaId}},
                        peaksOf(probe(), pulses.sign,
                                std::max(2 * input_.hysteresis, pulses.prominence),
                                memoryOf(input_.parts.window))};
    crossings.remark = " The signal is a train of pulses, and each gives one return.";
    seekCoordinate(crossings);
    return crossings;
  }

  const Excerpt excerpt(traces_);
  std::optional<ChosenSection> chosen;
  if (isSearchWorthwhile())
  {
    chosen = clearestAmong(sectionsOnceACycle(excerpt), excerpt.traces(), settings_.seeksCoordinate,
                           piece_.work);
    if (const auto line =
            recognises && chosen ? steadyLineOf(excerpt.traces(), chosen->rule) : std::nullopt)
    {
      return strobes(driveOfLine(traces_, *line, settings_.drive.phase));
    }
  }
  if (!chosen)
  {
    chosen = {clearestPartition(excerpt, ranked)};
  }
  const Partition* partition = list_.find(chosen->rule.id);
  Crossings crossings = Crossings::of(partition ? *partition : Partition{chosen->rule.id},
                                      crossingsBy(chosen->rule, traces_));
  crossings.coordinate = chosen->coordinate;
  return crossings;
}

Mapping Mapper::mapOf(const Crossings& crossings, bool searched) const
{
  Mapping mapping;
  mapping.drive = crossings.drive;
  const std::vector<Partition>& ranked = searched ? list_.partitions : crossings.sections;
  mapping.isRanked = !ranked.empty() && ranked[0].rank > 0;
  const PartitionId first = crossings.sections.empty() ? 0 : crossings.sections[0].id;
  mapping.clearest = searched ? std::optional(first) : std::nullopt;
  Scales& scales = mapping.scales;
  scales = scalesOf(excerptOf(input_.observable), first >= 0 ? input_.parts.window.stride : 1);
  scales.noise = input_.noise;
  scales.jitter = traces_.interpolated || input_.isMap || first == samplesId ? 0 : scales.jitter;

  mapping.coordinate = crossings.coordinate.kind;
  std::optional<Visits> placed;
  if (mapping.coordinate != Coordinate::Value)
  {
    mapping.label = axisLabelOf(crossings.coordinate, input_.quantity, traces_);
    crossings.coordinate.measure(traces_, placed.emplace(crossings.visits).all);
  }
  if (!piece_.isFirst() || crossings.sections.empty())
  {
    return mapping;
  }
  mapping.maps = returnMapsOf(crossings.sections, placed ? *placed : crossings.visits,
                              settings_.iterate, piece_.work);
  if (placed)
  {
    keepValues(mapping.maps, crossings.visits.all, settings_.iterate);
    rescale(scales, mapping.maps);
  }
  mapping.summary =
      summaryOf(mapping, input_.spelling, input_.time.unit, settings_.drive.phase, searched) +
      crossings.remark;
  return mapping;
}

Mapping Mapper::mapping()
{
  const SectionChoice::Kind kind = settings_.sections.kind;
  const DriveChoice& drive = settings_.drive;
  const bool searches = settings_.seeksSection() && kind == SectionChoice::Clearest;
  Crossings crossings;
  if (drive.kind == DriveChoice::ByPeriod)
  {
    crossings = strobes(driveOfPeriod(traces_, drive.period, drive.phase));
  }
  else if (drive.kind == DriveChoice::ByChannel)
  {
    auto found =
        driveChannel() ? driveOfChannel(traces_, *driveChannel(), drive.phase) : std::nullopt;
    if (!found)
    {
      throw Error("The drive \"", input_.driveChannel,
                  "\" is no steady cycle. Give the column that records the force, or its period.");
    }
    crossings = strobes(std::move(*found));
  }
  else if (searches)
  {
    crossings = clearest();
  }
  else
  {
    crossings = named();
    seekCoordinate(crossings);
  }
  Mapping mapping = mapOf(crossings, searches);
  if (settings_.seeksSection() && !searches)
  {
    // Every sample of a long series would take longer than all the partitions.
    const Mapping best = input_.isMap ? Mapping() : mapOf(clearest(), true);
    mapping.clearest = best.clearest;
    mapping.summary =
        piece_.isFirst()
            ? text(crossings.sections.size(), " sections. ",
                   input_.isMap
                       ? "For an iterated map, Clearest gives each sample against the next."
                       : best.summary)
            : "";
  }

  if (searches && crossings.sections[0].id != samplesId)
  {
    mapping.cycles = cyclesIn(input_.counts.transitions(input_.parts), input_.parts.window.order);
    const Index entrances = crossings.sections[0].entrances;
    // The patterns count each swing, also where a whole cycle has several.
    const double cycles = std::fmin(
        static_cast<double>(mapping.cycles),
        input_.profile ? static_cast<double>(input_.profile->usable.samples) / traces_.cycle
                       : missing);
    if (piece_.isFirst() && crossings.sections[0].id >= 0 &&
        static_cast<double>(entrances) < mostCycles * cycles - 1)
    {
      mapping.warnings.push_back(
          text("No section is crossed by nearly every cycle: this one is entered ", entrances,
               " times in ", std::lround(cycles), " cycles. Lower Order or Stride."));
    }
  }
  if (piece_.isFirst() && mapping.maps.returns.empty())
  {
    mapping.warnings.emplace_back(
        kind == SectionChoice::ByThreshold
            ? "The return map is empty: the threshold is not passed often enough between gaps. Set "
              "Threshold within the range of ThresholdArray."
            : "The return map is empty: no chosen section is entered often enough between gaps. "
              "Choose other Sections, lower Iterate, or use a longer series.");
  }
  if (piece_.isFirst() && drive.phase != 0 && !mapping.drive)
  {
    mapping.warnings.emplace_back("DrivePhase does not apply, as no drive is given or recognised.");
  }
  mapping.states = statesAt(traces_, input_.isMap, mapping.maps.sections, crossings.visits,
                            settings_.mostStates);
  addChannels(mapping.states, traces_, input_.recorded, input_.name, mapping.drive.has_value());
  const bool isOneFlowSection = mapping.maps.sections.size() == 1 && !input_.isMap;
  mapping.sectionLeads =
      mapping.drive || (isOneFlowSection && input_.profile && !isCurve(mapping.maps.returns) &&
                        traces_.cycle > 1 && input_.mayBeChaotic());
  return mapping;
}

} // namespace

void requireValid(const MappingSettings& settings)
{
  requireAtLeast("Iterate", settings.iterate, 1);
  requireAtLeast("MaximumCrossings", settings.mostStates, 0);
  requireValid(settings.drive);
  if (settings.sections.kind == SectionChoice::ByThreshold &&
      !std::isfinite(settings.sections.threshold.level))
  {
    throw Error("Threshold is ", settings.sections.threshold.level, ". Set it to a finite number.");
  }
}

Mapping mapReturns(const MappingInput& input, const MappingSettings& settings)
{
  return Mapper(input, settings).mapping();
}

} // namespace ordinal
