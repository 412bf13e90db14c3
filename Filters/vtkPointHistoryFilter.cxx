#include "vtkPointHistoryFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/TemporalSteps.h"
#include "Plain/Error.h"
#include "Plain/Packing.h"

#include <vtkBoundingBox.h>
#include <vtkDataSet.h>
#include <vtkDataSetAttributes.h>
#include <vtkMath.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

namespace
{

struct History
{
  std::string name;
  int components = 1;
  std::vector<double> values{};

  void pack(Packer& packer) { packer(name, components, values); }
};

std::vector<History> historiesBeside(const Patch& patch)
{
  std::vector<History> histories;
  for (int k = 0; k < patch.arrays()->GetNumberOfArrays(); ++k)
  {
    vtkDataArray* array = patch.arrays()->GetArray(k);
    const std::string name = array && array->GetName() ? array->GetName() : "";
    if (!name.empty() && name != names::time && name.rfind("vtk", 0) != 0)
    {
      histories.push_back({name, array->GetNumberOfComponents()});
    }
  }
  return histories;
}

void extend(History& history, const Patch& patch, Index place)
{
  for (int component = 0; component < history.components; ++component)
  {
    double& value = history.values.emplace_back(missing);
    // A solver may write some arrays only now and then.
    if (patch.arrays()->GetArray(history.name.c_str()))
    {
      patch.values(history.name, component)({place, place + 1}, &value);
    }
  }
}

} // namespace

vtkStandardNewMacro(vtkPointHistoryFilter);

vtkPointHistoryFilter::vtkPointHistoryFilter() : vtkOrdinalTemporalFilter({"vtkTable"}) {}

std::vector<Site> vtkPointHistoryFilter::Locate(const Patches& patches)
{
  const Position wanted{this->Location[0], this->Location[1], this->Location[2]};
  if (!std::isfinite(wanted[0] + wanted[1] + wanted[2]))
  {
    throw Error("Location is ", spelled(wanted), ". Set it to three finite numbers.");
  }
  const auto distance = [&](const Position& position)
  { return vtkMath::Distance2BetweenPoints(position.data(), wanted.data()); };
  std::vector<Site> sites = lowestSites(patches, distance, 1, this->GetProcesses());
  const bool isInside =
      this->GetProcesses().any(std::any_of(patches.begin(), patches.end(),
                                           [&](const Patch& patch)
                                           {
                                             constexpr double rounding = 1e-5;
                                             vtkBoundingBox box(patch.data->GetBounds());
                                             box.Inflate(rounding * box.GetDiagonalLength());
                                             return box.ContainsPoint(wanted.data()) != 0;
                                           }));
  for (const Site& site : sites)
  {
    const Patch& patch = patches[site.patch];
    const std::string place = text(patch.isOnCells ? "the cell at " : "the point at ",
                                   spelled(patch.positionOf(site.place)));
    this->Report("Summary", "The series is the history of " + place + ".");
    if (!isInside && site.key > 0)
    {
      this->Warn(text(spelled(wanted), " lies outside the mesh, so ", place,
                      " stands for it. If that is wrong, change Location."));
    }
  }
  return sites;
}

void vtkPointHistoryFilter::Follow(Steps& steps, vtkInformationVector**,
                                   vtkInformationVector* outputs)
{
  const std::vector<Site> sites = this->Locate(steps.patches());
  std::vector<History> histories =
      sites.empty() ? std::vector<History>() : historiesBeside(steps.patches()[sites[0].patch]);
  steps.expect(steps.count());
  steps.visitFrom(0,
                  [&](Index)
                  {
                    for (History& history : histories)
                    {
                      extend(history, steps.patches()[sites[0].patch], sites[0].place);
                    }
                  });
  histories = joinPacked(this->GetProcesses(), std::move(histories));
  vtkDataObject* output = vtkDataObject::GetData(outputs);
  if (this->GetProcesses().index() > 0)
  {
    return;
  }
  const std::vector<double>& times = steps.times();
  addColumn<vtkDoubleArray>(attributesOf(output), names::time, static_cast<Index>(times.size()),
                            [&](Index k) { return times[k]; });
  for (const History& history : histories)
  {
    const vtkNew<vtkDoubleArray> column;
    column->SetName(history.name.c_str());
    column->SetNumberOfComponents(history.components);
    column->SetNumberOfTuples(static_cast<vtkIdType>(times.size()));
    std::copy(history.values.begin(), history.values.end(), column->GetPointer(0));
    attributesOf(output)->AddArray(column);
  }
  setField(output, names::signal, steps.signal().name);
  setField(output, names::component, steps.signal().component);
}
