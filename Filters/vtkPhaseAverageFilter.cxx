#include "vtkPhaseAverageFilter.h"

#include "Bridge/Animation.h"
#include "Bridge/FlowKnowledge.h"
#include "Bridge/MeshValues.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/Series.h"
#include "Bridge/TemporalSteps.h"
#include "Core/Field/StepSums.h"
#include "Core/Field/WholeCycles.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"
#include "Plain/Memory.h"
#include "StepOffers.h"

#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>
#include <vtkSmartPointer.h>
#include <vtkStreamingDemandDrivenPipeline.h>

using namespace ordinal;
using Pipeline = vtkStreamingDemandDrivenPipeline;

namespace
{

/// The returns of the first section of a map, on all processes, and the number of its sections.
std::pair<std::vector<Return>, std::size_t> firstSectionOf(vtkDataObject* map,
                                                           const Processes& processes)
{
  if (!map)
  {
    throw Error("There is no ReturnMap. Give the first output of a FirstReturnMapFilter, on the "
                "modes of the mesh or on the history of a place, or for the phases a Period.");
  }
  const Processes alone;
  const Series own(map, alone, {});
  const bool isAnywhere = processes.any(own.piece.size > 0);
  const ReturnMaps maps = own.piece.size > 0 || (!isAnywhere && processes.index() == 0)
                              ? readReturns(own)
                              : ReturnMaps();
  const Span<const Return> first =
      maps.sections.empty() ? Span<const Return>() : maps.of(maps.sections[0]);
  return {processes.joinOnAll(std::vector<Return>(first.begin(), first.end())),
          maps.sections.size()};
}

} // namespace

struct vtkPhaseAverageFilter::Summed
{
  struct Array
  {
    MeshSignal signal;
    Patches patches; ///< Of `mesh`.
    StepSums sums;

    Index values() const { return placesIn(patches) * signal.components; }
    Samples::Converter in(vtkDataObject* step) const
    {
      return allValuesOf(counterpartsOf(patches, step), signal);
    }
  };

  vtkMTimeType madeAt = 0;
  std::array<int, 3> share{};
  vtkSmartPointer<vtkDataObject> mesh;
  std::vector<Array> arrays;
  Index harmonics = 0;
  double crossing = missing;
  Messages messages;

  /// Takes the mesh and the arrays at the present step.
  Summed(Steps& steps, const std::vector<MeshSignal>& signals, Index sums);

  /// Gives the values of an array at a step of the sums, from those that are read.
  using Source =
      std::function<Samples::Converter(std::size_t array, Index row, Samples::Converter)>;

  /// Makes the sums afresh, and does something `also` at each step.
  void sum(Steps& steps, const StepWeights& wanted, const Source& source = {},
           const std::function<void(Index row)>& also = {});

  /// The same for a mean cycle that it has already, without the values that lie wildly far from it.
  void tame(Steps& steps, const PhaseFit& fit);

  /// For each array, from a few steps.
  std::vector<WildLimits> limitsAround(const std::vector<StepSums>& means, Steps& steps,
                                       const PhaseFit& fit) const;
};

vtkPhaseAverageFilter::Summed::Summed(Steps& steps, const std::vector<MeshSignal>& signals,
                                      Index sums)
    : mesh(vtk::TakeSmartPointer(steps.mesh()->NewInstance()))
{
  double values = 0;
  for (const MeshSignal& signal : signals)
  {
    values += static_cast<double>(placesIn(patchesOf(steps.mesh(), signal)) * signal.components);
  }
  requireMemory(values * StepSums::bytesPerValue(sums), "The phase average",
                "Choose one array in Signal, lower Harmonics, or take a slice of the mesh.");
  copyMesh(steps.mesh(), mesh);
  for (const MeshSignal& signal : signals)
  {
    arrays.push_back({signal, counterpartsOf(patchesOf(steps.mesh(), signal), mesh), {0, 0}});
    steps.watch(signal);
  }
}

void vtkPhaseAverageFilter::Summed::sum(Steps& steps, const StepWeights& wanted,
                                        const Source& source,
                                        const std::function<void(Index)>& also)
{
  for (Array& array : arrays)
  {
    array.sums = {array.values(), wanted.weights.cols()};
  }
  steps.expect(wanted.weights.rows());
  for (Index row = 0; row < wanted.weights.rows(); ++row)
  {
    steps.visit(wanted.steps[row],
                [&]
                {
                  for (std::size_t k = 0; k < arrays.size(); ++k)
                  {
                    const Samples::Converter read = arrays[k].in(steps.mesh());
                    arrays[k].sums.add(wanted.weights.row(row),
                                       source ? source(k, row, read) : read, steps.work());
                  }
                  also ? also(row) : void();
                });
  }
  for (Array& array : arrays)
  {
    array.sums.finish(steps.work());
  }
}

void vtkPhaseAverageFilter::Summed::tame(Steps& steps, const PhaseFit& fit)
{
  double values = 0;
  for (const Array& array : arrays)
  {
    values += static_cast<double>(array.values());
  }
  requireMemory(
      values * (2 * StepSums::bytesPerValue(fit.waves.cols()) + WildLimits::bytesPerValue),
      "Leaving out wild values", "Choose one array in Signal, or turn RejectOutliers off.");
  // Beside the bump that a wild value has made, sound ones look wild too. So values are first only
  // drawn in, twice, and are judged by the mean that this gives.
  std::vector<WildLimits> limits;
  for (int round = 0; round < 3; ++round)
  {
    std::vector<StepSums> means;
    for (Array& array : arrays)
    {
      means.push_back(std::move(array.sums));
    }
    if (round != 1)
    {
      limits = limitsAround(means, steps, fit);
    }
    Eigen::VectorXd expected;
    sum(steps, fit.sums,
        [&](std::size_t k, Index row, Samples::Converter read)
        {
          expected = means[k].valuesFor(fit.waves.row(row));
          return limits[k].tamed(std::move(read), expected, round == 2);
        });
  }
}

std::vector<WildLimits>
vtkPhaseAverageFilter::Summed::limitsAround(const std::vector<StepSums>& means, Steps& steps,
                                            const PhaseFit& fit) const
{
  std::vector<WildLimits> limits;
  limits.reserve(arrays.size());
  for (const Array& array : arrays)
  {
    limits.emplace_back(array.values());
  }
  for (Index probe = 0; probe < WildLimits::probes; ++probe)
  {
    const Index row = offBeat(probe, fit.waves.rows());
    steps.visit(fit.sums.steps[row],
                [&]
                {
                  for (std::size_t k = 0; k < arrays.size(); ++k)
                  {
                    limits[k].add(arrays[k].in(steps.mesh()),
                                  means[k].valuesFor(fit.waves.row(row)));
                  }
                });
  }
  std::for_each(limits.begin(), limits.end(), std::mem_fn(&WildLimits::finish));
  return limits;
}

vtkStandardNewMacro(vtkPhaseAverageFilter);

vtkPhaseAverageFilter::vtkPhaseAverageFilter() : vtkOrdinalTemporalFilter({nullptr}, 2) {}
vtkPhaseAverageFilter::~vtkPhaseAverageFilter() = default;

int vtkPhaseAverageFilter::RequestInformation(vtkInformation*, vtkInformationVector** inputs,
                                              vtkInformationVector* outputs)
{
  std::vector<double> frames = phasesOf(this->NumberOfPhases);
  const std::vector<double> times = this->TimesOf(inputs[0]->GetInformationObject(0));
  if (this->Frames == CROSSINGS && !times.empty())
  {
    this->LookAhead(1,
                    [&](vtkDataObject* map, const Processes& processes)
                    {
                      const auto found =
                          crossingsAmong(firstSectionOf(map, processes).first, times);
                      frames = found.empty() ? frames : found;
                    });
  }
  offerTimes(outputs->GetInformationObject(0), frames);
  return 1;
}

void vtkPhaseAverageFilter::Execute(vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  requireRange("Frames", this->Frames, PHASES, CROSSINGS);
  requireRange("NumberOfPhases", this->NumberOfPhases, 1, mostPhases);
  requireRange("Harmonics", this->Harmonics, 0, 100);
  if (!(this->Period >= 0))
  {
    throw Error("Period is ", this->Period, ". Give one above 0, or 0 to go by the map.");
  }
  const vtkMTimeType now = Pipeline::SafeDownCast(this->GetExecutive())->GetPipelineMTime();
  const bool holds = this->Sums && this->Frames == PHASES && this->Sums->madeAt == now &&
                     this->Sums->share == this->Share;
  if (this->GetProcesses().any(!holds))
  {
    this->Sums.reset();
    this->Superclass::Execute(inputs, outputs);
    this->Sums->madeAt = now;
    this->Sums->share = this->Share;
    this->Sums->messages = this->GetMessages();
  }
  this->SetMessages(this->Sums->messages);

  const double phase = outputs->GetInformationObject(0)->Get(Pipeline::UPDATE_TIME_STEP());
  const Eigen::VectorXd factors = harmonicsAt(phase, this->Sums->harmonics);
  vtkDataObject* output = vtkDataObject::GetData(outputs);
  copyMesh(this->Sums->mesh, output);
  for (const Summed::Array& array : this->Sums->arrays)
  {
    addAllValues(counterpartsOf(array.patches, output), array.signal.name, array.signal.components,
                 array.sums.valuesFor(factors).data());
  }
  output->GetInformation()->Set(vtkDataObject::DATA_TIME_STEP(),
                                this->Frames == PHASES ? phase : this->Sums->crossing);
}

void vtkPhaseAverageFilter::Follow(Steps& steps, vtkInformationVector** inputs,
                                   vtkInformationVector* outputs)
{
  const Processes& processes = this->GetProcesses();
  vtkDataObject* map = vtkDataObject::GetData(inputs[1]);
  const bool needsMap = this->Frames == CROSSINGS || this->Period == 0;
  const auto [returns, sections] = map || needsMap ? firstSectionOf(map, processes)
                                                   : std::pair<std::vector<Return>, std::size_t>();
  if (sections > 1)
  {
    this->Warn(text("The map has ", sections,
                    " sections, and the first is used. Choose one in its Sections."));
  }
  const PhaseFit fit(needsMap ? returns
                              : CycleRule{1, this->Period}.cyclesAmong(returns, steps.times()),
                     steps.times(), this->Harmonics);
  auto made =
      std::make_unique<Summed>(steps,
                               this->SelectedName().empty() ? signalsOf(steps.mesh(), processes)
                                                            : std::vector{steps.signal()},
                               this->Frames == CROSSINGS ? 1 : fit.waves.cols());
  if (this->Frames == CROSSINGS)
  {
    const std::vector<double> crossings = crossingsAmong(returns, steps.times());
    const std::size_t reached = stepAskedOf(outputs->GetInformationObject(0), crossings);
    made->crossing = crossings[reached];
    made->sum(steps, interpolationAt(made->crossing, steps.times()));
    this->Report("Summary", text("The flow at crossing ", reached + 1, " of ", crossings.size(),
                                 ", at time ", made->crossing, '.'));
  }
  else
  {
    this->Average(steps, fit, *made);
  }
  if (steps.hasMoved())
  {
    this->Warn("The result is shown on the mesh of the first step.");
  }
  this->Sums = std::move(made);
}

void vtkPhaseAverageFilter::Average(Steps& steps, PhaseFit fit, Summed& made)
{
  PlaceSample places(steps.patches(), this->GetProcesses());
  std::vector<double> times;
  made.sum(steps, fit.sums, {},
           [&](Index row)
           {
             if (fit.waves.rows() - row <= PlaceSample::mostSteps)
             {
               places.add(steps.patches(), steps.signal());
               times.push_back(steps.times()[fit.sums.steps[row]]);
             }
           });
  const CycleSample sample(places.histories(this->GetProcesses()), times);
  const CycleRule rule =
      this->WholePeriod && this->Period == 0 ? sample.bestRuleFor(fit.used) : CycleRule();
  if (!rule.isPlain())
  {
    fit = PhaseFit(rule.cyclesAmong(fit.used, steps.times()), steps.times(), this->Harmonics);
    made.sum(steps, fit.sums);
  }
  const CycleSample::Agreement agreement = sample.agreementOf(fit.used, fit.harmonics);
  const bool tames = this->RejectOutliers && agreement.hasWild();
  if (tames)
  {
    made.tame(steps, fit);
  }
  made.harmonics = fit.harmonics;
  this->Report("Summary", fit.summary() + rule.remark() + (tames ? agreement.remark() : ""));
  this->Warn(fit.warning(this->Harmonics));
  this->Warn(agreement.warning());
}
