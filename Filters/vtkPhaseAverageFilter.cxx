#include "vtkPhaseAverageFilter.h"

#include "Bridge/Animation.h"
#include "Bridge/MeshValues.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/Series.h"
#include "Bridge/TemporalSteps.h"
#include "Core/Field/PhaseAverage.h"
#include "Core/Field/StepSums.h"
#include "Plain/Error.h"
#include "Plain/Memory.h"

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
                "modes of the mesh or on the history of a place.");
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
  };

  vtkMTimeType madeAt = 0;
  std::array<int, 3> share{};
  vtkSmartPointer<vtkDataObject> mesh;
  std::vector<Array> arrays;
  Index harmonics = 0;
  double crossing = missing;
  Messages messages;
};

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
  const auto [returns, sections] = firstSectionOf(vtkDataObject::GetData(inputs[1]), processes);
  if (sections > 1)
  {
    this->Warn(text("The map has ", sections,
                    " sections, and the first is used. Choose one in its Sections."));
  }
  auto made = std::make_unique<Summed>();
  const PhaseFit fit(returns, steps.times(), this->Harmonics);
  StepWeights wanted = fit.sums;
  if (this->Frames == CROSSINGS)
  {
    const std::vector<double> crossings = crossingsAmong(returns, steps.times());
    const auto reached =
        std::upper_bound(crossings.begin() + 1, crossings.end(),
                         outputs->GetInformationObject(0)->Get(Pipeline::UPDATE_TIME_STEP()));
    made->crossing = reached[-1];
    wanted = interpolationAt(made->crossing, steps.times());
    this->Report("Summary", text("The flow at crossing ", reached - crossings.begin(), " of ",
                                 crossings.size(), ", at time ", made->crossing, '.'));
  }
  else
  {
    made->harmonics = fit.harmonics;
    this->Report("Summary", fit.summary());
    this->Warn(fit.warning(this->Harmonics));
  }

  const std::vector<MeshSignal> signals = this->SelectedName().empty()
                                              ? signalsOf(steps.mesh(), processes)
                                              : std::vector{steps.signal()};
  double values = 0;
  for (const MeshSignal& signal : signals)
  {
    values += static_cast<double>(placesIn(patchesOf(steps.mesh(), signal)) * signal.components);
  }
  requireMemory(values * StepSums::bytesPerValue(wanted.weights.cols()), "The phase average",
                "Choose one array in Signal, lower Harmonics, or take a slice of the mesh.");
  made->mesh = vtk::TakeSmartPointer(steps.mesh()->NewInstance());
  copyMesh(steps.mesh(), made->mesh);
  for (const MeshSignal& signal : signals)
  {
    const Patches patches = counterpartsOf(patchesOf(steps.mesh(), signal), made->mesh);
    made->arrays.push_back(
        {signal, patches, {placesIn(patches) * signal.components, wanted.weights.cols()}});
    steps.watch(signal);
  }

  steps.expect(wanted.weights.rows());
  for (Index k = 0; k < wanted.weights.rows(); ++k)
  {
    steps.visit(wanted.steps[k],
                [&]
                {
                  for (Summed::Array& array : made->arrays)
                  {
                    array.sums.add(
                        wanted.weights.row(k),
                        allValuesOf(counterpartsOf(array.patches, steps.mesh()), array.signal),
                        steps.work());
                  }
                });
  }
  for (Summed::Array& array : made->arrays)
  {
    array.sums.finish(steps.work());
  }
  if (steps.hasMoved())
  {
    this->Warn("The result is shown on the mesh of the first step.");
  }
  this->Sums = std::move(made);
}
