#include "vtkFirstReturnMapFilter.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Hysteresis.h"
#include "Core/LocalFit.h"
#include "Core/Network.h"
#include "Core/Sampling.h"
#include "Core/Scatter.h"
#include "Names.h"
#include "Partitioned.h"
#include "ReturnMaps.h"
#include "Signal.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

#include <cmath>
#include <tuple>

using namespace ordinal;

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
  if (periodOf(returns.subspan(0, std::min(returns.size(), LocalFit::mostReturns)), scales) > 0)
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

} // namespace

vtkStandardNewMacro(vtkFirstReturnMapFilter);

vtkFirstReturnMapFilter::vtkFirstReturnMapFilter() : vtkOrdinalFilter({Port::PolyData, Port::Table})
{
}

vtkStringArray* vtkFirstReturnMapFilter::GetAvailablePatterns()
{
  // Ranked partitions are known before this filter has run.
  vtkDataObject* input =
      this->GetNumberOfInputConnections(0) > 0 ? this->GetInputDataObject(0, 0) : nullptr;
  auto* ranked = input ? input->GetFieldData()->GetAbstractArray(names::patterns) : nullptr;
  if (auto* patterns = vtkStringArray::SafeDownCast(ranked))
  {
    return patterns;
  }
  this->AvailablePatterns->Reset();
  std::istringstream list(this->Reported("Patterns"));
  for (std::string pattern; list >> pattern;)
  {
    this->AvailablePatterns->InsertNextValue(pattern);
  }
  return this->AvailablePatterns;
}

void vtkFirstReturnMapFilter::Prepare()
{
  requireRange("Sections", this->Sections, All, Minima);
  requireRange("Crossing", this->Crossing, Sample, Interpolated);
  requireAtLeast("Iterate", this->Iterate, 1);
}

std::vector<Seen> vtkFirstReturnMapFilter::ChooseSections(const Partitioned& parts,
                                                          const Census& census)
{
  std::vector<Seen> chosen = census.partitions;
  std::stable_sort(chosen.begin(), chosen.end(), [](auto& a, auto& b) { return a.rank < b.rank; });
  std::vector<Seen> listed(std::min<std::size_t>(chosen.size(), patternsListed));
  std::partial_sort_copy(
      chosen.begin(), chosen.end(), listed.begin(), listed.end(),
      [](const Seen& a, const Seen& b)
      { return std::tie(a.rank, b.entrances, a.id) < std::tie(b.rank, a.entrances, b.id); });
  std::string list;
  for (const Seen& seen : listed)
  {
    list += parts.spelling(seen.id) + ' ';
  }
  this->Report("Patterns", list);

  if (this->Sections == ByPattern)
  {
    const PartitionId id = parsePattern(this->Pattern, parts.window.order, parts.spelling.ranking);
    if (!census.find(id))
    {
      throw Error("Pattern ", parts.spelling(id),
                  " never occurs in this series. Choose one from the table of a "
                  "PartitionEntropyFilter.");
    }
    return {*census.find(id)};
  }
  if (this->Sections == ByRank || this->Sections == ByLevel)
  {
    const bool byRank = this->Sections == ByRank;
    const char* property = byRank ? "Rank" : "Level";
    const int wanted = byRank ? this->Rank : this->Level;
    const auto member = byRank ? &Seen::rank : &Seen::level;
    if (chosen.back().rank == 0)
    {
      throw Error("Sections by ", property,
                  " need ranked partitions. Put a PartitionEntropyFilter upstream.");
    }
    requireRange(property, wanted, 1, chosen.back().*member);
    chosen.erase(std::remove_if(chosen.begin(), chosen.end(),
                                [&](const Seen& seen) { return seen.*member != wanted; }),
                 chosen.end());
  }
  return chosen;
}

void vtkFirstReturnMapFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const Partitioned parts(series);
  this->Warn(parts.warning());
  const Signal signal = Signal::cleaned(series);
  const bool ownValues = this->SelectedArray().empty() && this->Component == 0;
  const Signal observable =
      ownValues ? signal
                : Signal::choose(series, this->SelectedArray(), this->Component, {}, "Observable");
  const Clock clock(series);
  const bool peaks = this->Sections == Maxima || this->Sections == Minima;
  const bool interpolated = this->Crossing == Interpolated;
  const Probe probe{signal.values(), observable.values(), clock.times(), interpolated};

  std::vector<Seen> sections{{this->Sections == Maxima ? maximaId : minimaId}};
  Visits visits;
  Index cycles = 0;
  if (peaks)
  {
    // A peak must stand out by the whole width of the hysteresis, from one side to the other.
    visits = peaksOf(probe, this->Sections == Maxima ? 1 : -1,
                     2 * realField(series.data, names::hysteresis), memoryOf(parts.window));
  }
  else
  {
    const Census census = parts.census();
    if (census.partitions.empty())
    {
      throw Error("The input has no valid window. Put this filter before the embedding.");
    }
    sections = this->ChooseSections(parts, census);
    if (this->Sections == Clearest)
    {
      cycles = cyclesIn(networkOf(parts), parts.window.order);
      sections = crossedByMost(sections, cycles);
    }
    visits = entrancesTo(sections, parts, census.gaps, probe);
  }
  Scales scales = scalesOf(excerptOf(observable.values()), peaks ? 1 : parts.window.stride);
  scales.noise = ownValues ? realField(series.data, names::residualNoise) : 0;
  scales.jitter = interpolated ? 0 : scales.jitter;

  ReturnMaps maps;
  if (series.piece.isFirst() && !sections.empty())
  {
    maps = returnMapsOf(sections, std::move(visits), this->Iterate, series.piece.work);
    this->Report("Summary", summaryOf(maps, parts.spelling, scales, this->Sections == Clearest));
  }
  if (series.piece.isFirst() && this->Sections == Clearest)
  {
    Section best = clearestOf(maps);
    const auto returns = maps.of(best);
    best.returns = {0, returns.size()};
    maps = {{best}, {returns.begin(), returns.end()}};
    if (static_cast<double>(best.entrances) < mostCycles * static_cast<double>(cycles))
    {
      this->Warn(text("No section is crossed by nearly every cycle: this one is entered ",
                      best.entrances, " times in ", cycles, " cycles. Lower Order or Stride."));
    }
    setField(outputs[1], names::returnCycles, cycles);
  }
  if (series.piece.isFirst() && maps.returns.empty())
  {
    this->Warn("The return map is empty: no chosen section is entered often enough between gaps. "
               "Choose other Sections, lower Iterate, or use a longer series.");
  }

  writeSections(maps, parts.spelling, outputs[1]);
  writeReturns(std::move(maps), !sections.empty() && sections[0].rank > 0, outputs[0]);
  writeScales(scales, outputs[0]);
  setField(outputs[0], names::returnIterate, this->Iterate);
  setField(outputs[0], names::caption, this->GetSummary());
}
