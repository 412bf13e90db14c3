#include "vtkFirstReturnMapFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/Knowledge.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/Signal.h"
#include "Bridge/UpstreamPatterns.h"
#include "Core/Sections/Mapping.h"
#include "Plain/Error.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

#include <tuple>

using namespace ordinal;

namespace
{

/// The patterns for the panel's list: best first, or else the most entered first.
std::string patternsOf(const PartitionList& list, const Spelling& spelling)
{
  std::vector<Partition> listed(std::min<std::size_t>(list.partitions.size(), patternsListed));
  std::partial_sort_copy(
      list.partitions.begin(), list.partitions.end(), listed.begin(), listed.end(),
      [](const Partition& a, const Partition& b)
      { return std::tie(a.rank, b.entrances, a.id) < std::tie(b.rank, a.entrances, b.id); });
  std::string patterns;
  for (const Partition& partition : listed)
  {
    patterns += spelling(partition.id) + ' ';
  }
  return patterns;
}

} // namespace

vtkStandardNewMacro(vtkFirstReturnMapFilter);

vtkFirstReturnMapFilter::vtkFirstReturnMapFilter()
    : vtkOrdinalFilter({Port::PolyData, Port::Table, Port::PolyData})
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
  requireRange("Sections", this->Sections, All, Samples);
  requireRange("Direction", this->Direction, Threshold::Rising, Threshold::Both);
  requireRange("ClearestBy", this->ClearestBy, ScatterOfValues, ScatterOfRanks);
  requireRange("Crossing", this->Crossing, Sample, Interpolated);
  requireValid(this->GetSettings());
}

MappingSettings vtkFirstReturnMapFilter::GetSettings() const
{
  static_assert(int{Clearest} == int{SectionChoice::Clearest} &&
                int{Samples} == int{SectionChoice::EverySample});
  return {{static_cast<SectionChoice::Kind>(this->Sections),
           this->Pattern,
           this->Rank,
           this->Level,
           {this->Threshold, static_cast<Threshold::Direction>(this->Direction)},
           this->ClearestBy == ScatterOfRanks},
          this->Crossing == Interpolated,
          this->Iterate,
          this->MaximumCrossings};
}

void vtkFirstReturnMapFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const UpstreamPatterns parts(series);
  this->WarnOnce(parts.warning(), series, outputs);
  const Signal signal = Signal::cleaned(series);
  const bool ownValues = this->SelectedArray(series).empty() && this->Component == 0;
  const Signal observable = ownValues ? signal
                                      : Signal::choose(series, this->SelectedArray(series),
                                                       this->Component, {}, "Observable");
  std::optional<Signal> trigger;
  if (const std::string name = this->SelectedArray(series, 1);
      this->Sections == ByThreshold && !name.empty())
  {
    trigger = Signal::choose(series, name, 0, {}, "ThresholdArray");
  }
  const Clock clock(series);
  const MappingSettings settings = this->GetSettings();
  const auto counts = parts.counts();
  if (settings.sections.isOrdinal())
  {
    this->Report("Patterns", patternsOf(counts->list(parts), parts.spelling));
  }

  std::optional<Profile> profile;
  if (numberField(series.data, names::smoothingLength) &&
      attributesOf(series.data)->HasArray(textField(series.data, names::signal).c_str()))
  {
    const Signal unsmoothed = Signal::inForce(series, series.data, "The input");
    profile = Knowledge::of(series, unsmoothed, givenInForce(series.data))
                  ->profile.of(unsmoothed.values());
  }
  Mapping mapping =
      mapReturns({parts, *counts, parts.spelling, signal.values(), observable.values(),
                  clock.times(), realField(series.data, names::hysteresis),
                  ownValues ? realField(series.data, names::residualNoise) : 0,
                  seriesKindOf(series.data) == SeriesKind::Map,
                  trigger ? &trigger->values() : nullptr, profile ? &*profile : nullptr},
                 settings);

  if (!mapping.summary.empty())
  {
    this->Report("Summary", mapping.summary);
  }
  for (const std::string& warning : mapping.warnings)
  {
    this->Warn(warning);
  }
  if (series.piece.isFirst() && this->Sections == Clearest)
  {
    setField(outputs[1], names::returnCycles, mapping.cycles);
  }
  writeSections(mapping.maps, parts.spelling, outputs[1]);
  writeReturns(std::move(mapping.maps), mapping.isRanked, outputs[0]);
  writeStates(mapping.states, outputs[2]);
  writeScales(mapping.scales, outputs[0]);
  setField(outputs[0], names::returnIterate, this->Iterate);
  setField(outputs[0], names::caption, mapping.summary);
}
