#include "vtkOrdinalTemporalFilter.h"

#include "Bridge/Mesh.h"
#include "Plain/Error.h"
#include "Plain/Work.h"

#include <vtkDataSet.h>
#include <vtkInformation.h>
#include <vtkInformationVector.h>
#include <vtkStreamingDemandDrivenPipeline.h>

#include <numeric>

using namespace ordinal;
using Pipeline = vtkStreamingDemandDrivenPipeline;

struct vtkOrdinalTemporalFilter::Run
{
  vtkMTimeType settingsAt = 0;
  std::size_t offered = 0; ///< The steps of the input.
  std::vector<double> times{};
  std::vector<std::size_t> plan{};
  std::size_t visit = 0;
  MeshSignal signal{};

  ///@{
  /// Of the mesh at the first visit.
  std::vector<Index> sizes{};
  std::vector<Position> landmarks{};
  ///@}
  bool moves = false;
};

vtkOrdinalTemporalFilter::vtkOrdinalTemporalFilter() = default;
vtkOrdinalTemporalFilter::~vtkOrdinalTemporalFilter() = default;

const MeshSignal& vtkOrdinalTemporalFilter::GetSignal() const
{
  return this->Current->signal;
}

const std::vector<double>& vtkOrdinalTemporalFilter::GetTimes() const
{
  return this->Current->times;
}

Work vtkOrdinalTemporalFilter::GetWork()
{
  return {this->StartWork(1).threads, {}};
}

std::vector<std::size_t> vtkOrdinalTemporalFilter::Plan(std::size_t count) const
{
  std::vector<std::size_t> steps(count);
  std::iota(steps.begin(), steps.end(), 0);
  return steps;
}

int vtkOrdinalTemporalFilter::FillInputPortInformation(int, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObject");
  return 1;
}

int vtkOrdinalTemporalFilter::RequestInformation(vtkInformation*, vtkInformationVector**,
                                                 vtkInformationVector* outputs)
{
  for (int port = 0; port < outputs->GetNumberOfInformationObjects(); ++port)
  {
    outputs->GetInformationObject(port)->Remove(Pipeline::TIME_STEPS());
    outputs->GetInformationObject(port)->Remove(Pipeline::TIME_RANGE());
  }
  return 1;
}

vtkOrdinalTemporalFilter::Run& vtkOrdinalTemporalFilter::Running(vtkInformation* input)
{
  // The pipeline may ask what a run needs and then not start it, so only one under way is kept.
  if (!this->Current || this->Current->visit == 0)
  {
    this->Current = std::make_unique<Run>();
    Run& run = *this->Current;
    run.settingsAt = this->GetMTime();
    const double* offered = input->Get(Pipeline::TIME_STEPS());
    run.offered = offered ? input->Length(Pipeline::TIME_STEPS()) : 0;
    const auto [first, last] = this->TimeRange;
    std::copy_if(offered, offered + run.offered, std::back_inserter(run.times),
                 [first = first, last = last](double time)
                 { return (first == 0 && last == 0) || (first <= time && time <= last); });
    run.plan = this->Plan(run.times.size());
  }
  return *this->Current;
}

int vtkOrdinalTemporalFilter::RequestUpdateExtent(vtkInformation*, vtkInformationVector** inputs,
                                                  vtkInformationVector*)
{
  vtkInformation* input = inputs[0]->GetInformationObject(0);
  // A fault upstream breaks a run off without a word. It must not go on under other settings.
  if (this->Current && this->Current->settingsAt != this->GetMTime())
  {
    this->Current.reset();
  }
  if (const Run& run = this->Running(input); !run.plan.empty())
  {
    input->Set(Pipeline::UPDATE_TIME_STEP(), run.times[run.plan[run.visit]]);
  }
  return 1;
}

int vtkOrdinalTemporalFilter::RequestData(vtkInformation* request, vtkInformationVector** inputs,
                                          vtkInformationVector* outputs)
{
  Run& run = this->Running(inputs[0]->GetInformationObject(0));
  this->Superclass::RequestData(request, inputs, outputs);
  if (*this->GetStatus() == '\0' && ++run.visit < run.plan.size())
  {
    request->Set(Pipeline::CONTINUE_EXECUTING(), 1);
    return 1;
  }
  request->Remove(Pipeline::CONTINUE_EXECUTING());
  this->Forget();
  this->Current.reset();
  return 1;
}

void vtkOrdinalTemporalFilter::Begin(vtkDataObject* mesh)
{
  Run& run = *this->Current;
  if (run.times.size() < 2)
  {
    throw run.offered < 2
        ? Error("The input has ", run.offered == 0 ? "no time steps" : "only one time step",
                ". Give a source with many, such as a series of files.")
        : Error("TimeRange holds ", run.times.size(), " of the input's ", run.offered,
                " time steps. Widen it, or set it to 0 and 0.");
  }
  const bool isOnCells =
      this->GetInputArrayInformation(0)->Get(vtkDataObject::FIELD_ASSOCIATION()) ==
      vtkDataObject::FIELD_ASSOCIATION_CELLS;
  run.signal =
      chooseSignal(mesh, {this->SelectedName(), this->Component, isOnCells}, this->GetProcesses());
}

void vtkOrdinalTemporalFilter::CheckMesh(const Patches& patches, double time)
{
  constexpr Index landmarksPerPatch = 8;
  Run& run = *this->Current;
  std::vector<Index> sizes;
  std::vector<Position> landmarks;
  for (const Patch& patch : patches)
  {
    const Index points = patch.data->GetNumberOfPoints();
    sizes.insert(sizes.end(), {patch.block, points, patch.data->GetNumberOfCells()});
    for (Index k = 0; points > 0 && k <= landmarksPerPatch; ++k)
    {
      patch.data->GetPoint((points - 1) * k / landmarksPerPatch, landmarks.emplace_back().data());
    }
  }
  if (run.visit == 0)
  {
    run.sizes = sizes;
    run.landmarks = landmarks;
  }
  if (sizes != run.sizes)
  {
    throw Error("The mesh, or the part of it that has \"", run.signal.name,
                "\", differs between the times ", run.times[run.plan[0]], " and ", time,
                ". Put the data on a fixed mesh with Resample With Dataset, or set TimeRange.");
  }
  run.moves |= landmarks != run.landmarks;
}

void vtkOrdinalTemporalFilter::Execute(vtkInformationVector** inputs, vtkInformationVector* outputs)
{
  Run& run = *this->Current;
  vtkDataObject* mesh = vtkDataObject::GetData(inputs[0]);
  if (run.visit == 0)
  {
    this->Begin(mesh);
  }
  const double time = run.times[run.plan[run.visit]];
  const Patches patches = patchesOf(mesh, run.signal);
  this->CheckMesh(patches, time);
  this->StartWork(1).progress(static_cast<double>(run.visit) /
                              static_cast<double>(run.plan.size()));
  this->Visit(patches, run.visit, time);
  if (run.visit + 1 < run.plan.size())
  {
    return;
  }
  this->Report("Signal", run.signal.name);
  this->Report("IsOnCells", run.signal.isOnCells ? "1" : "0");
  if (run.moves)
  {
    this->Warn(
        "The mesh moves, and each point or cell is followed by its number. For fixed places, "
        "put the data on a fixed mesh with Resample With Dataset.");
  }
  this->Finish(mesh, patches, outputs);
}
