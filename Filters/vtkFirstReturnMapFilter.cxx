#include "vtkFirstReturnMapFilter.h"

#include "ArrayNames.h"
#include "Bridge/Accounts.h"
#include "Bridge/Animation.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/Knowledge.h"
#include "Bridge/Records.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/Signal.h"
#include "Bridge/TraceSources.h"
#include "Bridge/UpstreamPatterns.h"
#include "Core/Sections/Mapping.h"
#include "Plain/Error.h"
#include "StepOffers.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkStreamingDemandDrivenPipeline.h>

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
  requireRange("Coordinate", this->Coordinate, Value, Automatic);
  requireRange("Drive", this->Drive, DriveChoice::None, DriveChoice::ByChannel);
  requireRange("NumberOfPhases", this->NumberOfPhases, 0, mostPhases);
  requireValid(this->GetSettings());
}

int vtkFirstReturnMapFilter::RequestInformation(vtkInformation* request,
                                                vtkInformationVector** inputs,
                                                vtkInformationVector* outputs)
{
  for (int port = 0; port < outputs->GetNumberOfInformationObjects() && this->NumberOfPhases > 0;
       ++port)
  {
    offerTimes(outputs->GetInformationObject(port), phasesOf(this->NumberOfPhases));
  }
  return this->Superclass::RequestInformation(request, inputs, outputs);
}

int vtkFirstReturnMapFilter::RequestData(vtkInformation* request, vtkInformationVector** inputs,
                                         vtkInformationVector* outputs)
{
  const int port = std::max(request->Get(vtkExecutive::FROM_OUTPUT_PORT()), 0);
  const double time = outputs->GetInformationObject(port)->Get(
      vtkStreamingDemandDrivenPipeline::UPDATE_TIME_STEP());
  this->PlayedPhase = this->NumberOfPhases > 0 && isFinite(time) ? time - std::floor(time) : 0;
  return this->Superclass::RequestData(request, inputs, outputs);
}

MappingSettings vtkFirstReturnMapFilter::GetSettings() const
{
  static_assert(int{Clearest} == int{SectionChoice::Clearest} &&
                int{Samples} == int{SectionChoice::EverySample});
  const double phase = this->DrivePhase + this->PlayedPhase;
  return {
      {static_cast<SectionChoice::Kind>(this->Sections),
       this->Pattern,
       this->Rank,
       this->Level,
       {this->Threshold, static_cast<Threshold::Direction>(this->Direction)},
       this->ClearestBy == ScatterOfRanks},
      this->Crossing == Interpolated,
      this->Iterate,
      this->MaximumCrossings,
      this->Coordinate == Automatic,
      {static_cast<DriveChoice::Kind>(this->Drive), this->DrivePeriod,
       this->DrivePhase >= 0 && this->DrivePhase <= 1 ? std::fmod(phase, 1) : this->DrivePhase}};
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
  const std::string driveArray =
      this->Drive == DriveChoice::ByChannel ? this->SelectedArray(series, 2) : "";
  if (this->Drive == DriveChoice::ByChannel && driveArray.empty())
  {
    throw Error("Drive is Array, and DriveArray names none. Choose the array that records it.");
  }
  const Timebase time = Clock(series).timebase();
  MappingSettings settings = this->GetSettings();
  settings.seeksCoordinate &= ownValues;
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
  MappingInput input{parts,
                     *counts,
                     parts.spelling,
                     signal.values(),
                     observable.values(),
                     time,
                     realField(series.data, names::hysteresis),
                     ownValues ? realField(series.data, names::residualNoise) : 0,
                     seriesKindOf(series.data) == SeriesKind::Map,
                     trigger ? &trigger->values() : nullptr,
                     profile ? &*profile : nullptr};
  addTraces(series, settings, driveArray, input);
  if (profile && !input.isMap && (settings.seeksSection() || settings.seeksCoordinate))
  {
    const auto system = systemBehind(series, series.data);
    input.mayBeChaotic = [system, &series]
    { return system->mayBeChaotic(accountIn(series.data).surrogates({}), series.piece.work); };
  }
  Mapping mapping = mapReturns(input, settings);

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
  this->Report("SectionAxes", writeStates(mapping.states, outputs[2]));
  this->Report("Clearest", mapping.clearest ? parts.spelling(*mapping.clearest) : "");
  keepSeries(series.data, outputs[0]);
  this->Report("CoordinateLabel", mapping.label);
  setField(outputs[0], names::coordinateLabel, mapping.label);
  setReal(outputs[0], names::drivePeriod, mapping.drive ? mapping.drive->period : 0);
  setReal(outputs[0], names::driveCycle, mapping.drive ? mapping.drive->samples : 0);
  if (series.piece.isFirst())
  {
    setField(outputs[2], names::sectionLeads, mapping.sectionLeads ? 1 : 0);
  }
  writeScales(mapping.scales, outputs[0]);
  setField(outputs[0], names::returnIterate, this->Iterate);
  setField(outputs[0], names::caption, literal(mapping.summary));
}
