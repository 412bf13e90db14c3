#include "vtkOrdinalFieldFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/FieldArrays.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"
#include "Plain/Packing.h"

#include <vtkDataObject.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

namespace
{

void requireSteps(const Window& window, Index steps)
{
  if (steps < window.span() + 2)
  {
    throw Error("There are ", steps, " time steps, and Order ", window.order, " with Delay ",
                window.delay, " needs at least ", window.span() + 2,
                ". Save more steps, or lower one of these.");
  }
}

} // namespace

struct vtkOrdinalFieldFilter::Gathered
{
  Window window;
  std::vector<Site> sites{};
  std::vector<std::vector<double>> histories{}; ///< Of the sites.
  bool isFallback = false;
  std::vector<RunningPatterns> patterns{}; ///< Of the patches.
};

vtkStandardNewMacro(vtkOrdinalFieldFilter);

vtkOrdinalFieldFilter::vtkOrdinalFieldFilter()
{
  this->vtkAlgorithm::SetNumberOfOutputPorts(2);
}

vtkOrdinalFieldFilter::~vtkOrdinalFieldFilter() = default;

int vtkOrdinalFieldFilter::FillOutputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkDataObject::DATA_TYPE_NAME(), port == 0 ? "vtkDataObject" : "vtkPolyData");
  return 1;
}

int vtkOrdinalFieldFilter::RequestDataObject(vtkInformation*, vtkInformationVector** inputs,
                                             vtkInformationVector* outputs)
{
  vtkDataObject* input = vtkDataObject::GetData(inputs[0]);
  vtkDataObject* present = vtkDataObject::GetData(outputs);
  if (input && (!present || present->GetDataObjectType() != input->GetDataObjectType()))
  {
    outputs->GetInformationObject(0)->Set(vtkDataObject::DATA_OBJECT(),
                                          vtk::TakeSmartPointer(input->NewInstance()));
  }
  return input ? 1 : 0;
}

std::size_t vtkOrdinalFieldFilter::Sampled(std::size_t count) const
{
  constexpr std::size_t most = 2048;
  return this->Delay == 0 ? std::min(count, most) : 0;
}

std::vector<std::size_t> vtkOrdinalFieldFilter::Plan(std::size_t count) const
{
  // The delay comes from the last steps, where a start-up is over.
  const std::vector<std::size_t> all = this->Superclass::Plan(count);
  std::vector<std::size_t> steps(all.end() - static_cast<Index>(this->Sampled(count)), all.end());
  steps.insert(steps.end(), all.begin(), all.end());
  return steps;
}

void vtkOrdinalFieldFilter::Prepare(const Patches& patches)
{
  constexpr std::size_t sampledPlaces = 128;
  requireRange("Order", this->Order, 2, RunningPatterns::highestOrder);
  requireAtLeast("Delay", this->Delay, 0);
  requireAtLeast("MaximumReturns", this->MaximumReturns, 5);
  this->Pending = std::make_unique<Gathered>(Gathered{{this->Order, std::max(this->Delay, 1)}});
  requireSteps(this->Pending->window, static_cast<Index>(this->GetTimes().size()));
  if (this->Delay == 0)
  {
    this->Pending->sites = lowestSites(patches, scrambled, sampledPlaces, this->GetProcesses());
    this->Pending->histories.resize(this->Pending->sites.size());
  }
}

void vtkOrdinalFieldFilter::Allocate(const Patches& patches)
{
  Gathered& all = *this->Pending;
  if (this->Delay == 0)
  {
    const Index delay = delayForAll(joinPacked(this->GetProcesses(), std::move(all.histories)),
                                    this->Order, this->GetWork());
    all.isFallback = delay == 0;
    all.window.delay = std::max<Index>(delay, 1);
  }
  const auto steps = static_cast<Index>(this->GetTimes().size());
  requireSteps(all.window, steps);
  const Index returns = std::min<Index>(this->MaximumReturns, steps / 2);
  double places = 0;
  for (const Patch& patch : patches)
  {
    places += static_cast<double>(patch.size());
  }
  requireMemory(places * (RunningPatterns::bytesPerPlace(all.window, returns) + 2 * sizeof(Place)),
                "The field", "Lower Order, Delay or MaximumReturns, or take a slice of the mesh.");
  for (const Patch& patch : patches)
  {
    all.patterns.emplace_back(patch.size(), all.window, returns);
  }
}

void vtkOrdinalFieldFilter::Visit(const Patches& patches, std::size_t visit, double time)
{
  const std::size_t sampled = this->Sampled(this->GetTimes().size());
  if (visit == 0)
  {
    this->Prepare(patches);
  }
  if (visit == sampled)
  {
    this->Allocate(patches);
  }
  Gathered& all = *this->Pending;
  const MeshSignal& signal = this->GetSignal();
  for (std::size_t k = 0; visit < sampled && k < all.sites.size(); ++k)
  {
    const Site& site = all.sites[k];
    patches[site.patch].values(signal.name, signal.component)({site.place, site.place + 1},
                                                              &all.histories[k].emplace_back());
  }
  for (std::size_t k = 0; k < all.patterns.size(); ++k)
  {
    all.patterns[k].add(time, patches[k].values(signal.name, signal.component), this->GetWork());
  }
}

void vtkOrdinalFieldFilter::Finish(vtkDataObject* mesh, const Patches& patches,
                                   vtkInformationVector* outputs)
{
  constexpr Index fewestReturns = 20;
  const Gathered& all = *this->Pending;
  std::vector<std::vector<Place>> places;
  places.reserve(all.patterns.size());
  for (const RunningPatterns& patterns : all.patterns)
  {
    places.push_back(placesOf(patterns, this->Order, this->GetWork()));
  }
  const FieldSurvey survey = surveyOf(patches, places, this->GetProcesses());
  writeField(mesh, patches, places, vtkDataObject::GetData(outputs, 0));
  vtkDataObject* best = vtkDataObject::GetData(outputs, 1);
  if (this->GetProcesses().index() == 0 && survey.best.returns > 0)
  {
    writeBestPlace(survey, best);
  }
  setField(best, names::headline, summaryOf(survey));
  this->Report("Summary", summaryOf(survey));
  this->Report("Delay", text(all.window.delay));
  this->Report("IsSolid", survey.isSolid ? "1" : "0");

  const Piece steps(static_cast<Index>(this->GetTimes().size()));
  if (!isEvenlySampled(Samples(steps, this->GetTimes())))
  {
    this->Warn("The time steps are uneven. Delay counts steps, so windows differ in duration. If "
               "that matters, put a Temporal Interpolator with a discrete step upstream.");
  }
  if (all.isFallback)
  {
    this->Warn(
        "No automatic delay was found, so it is 1. Set TimeRange to leave out a start-up, or "
        "set Delay.");
  }
  if (survey.best.returns < fewestReturns && survey.best.period <= 0)
  {
    this->Warn(text("The ", steps.size, " time steps give the best place ", survey.best.returns,
                    " returns, and a map needs about ", fewestReturns,
                    ". Save more cycles, with ten or more steps in each."));
  }
}

void vtkOrdinalFieldFilter::Forget()
{
  this->Pending.reset();
}
