#include "vtkDelayEmbeddingFilter.h"

#include "Arrays.h"
#include "Core/DelayChoice.h"
#include "Core/Embedding.h"
#include "Core/Error.h"
#include "Core/Sampling.h"
#include "Geometry.h"
#include "Names.h"
#include "Signal.h"

#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <limits>

using namespace ordinal;

namespace
{

/// Gives point i the arrays of sample i. They are shared when every sample has a point.
void carryArrays(vtkDataObject* series, vtkPolyData* line)
{
  vtkDataSetAttributes* from = attributesOf(series);
  vtkPointData* to = line->GetPointData();
  const Index size = line->GetNumberOfPoints();
  if (size == lengthOf(series))
  {
    to->ShallowCopy(from);
    return;
  }
  for (int k = 0; k < from->GetNumberOfArrays(); ++k)
  {
    vtkAbstractArray* whole = from->GetAbstractArray(k);
    if (whole->GetNumberOfTuples() >= size)
    {
      const auto part = vtk::TakeSmartPointer(whole->NewInstance());
      part->SetName(whole->GetName());
      part->SetNumberOfComponents(whole->GetNumberOfComponents());
      part->CopyComponentNames(whole);
      part->InsertTuples(0, size, 0, whole);
      to->AddArray(part);
    }
  }
  if (from->GetScalars())
  {
    to->SetActiveScalars(from->GetScalars()->GetName());
  }
}

void writeCurves(const DelayChoice& choice, vtkDataObject* output)
{
  const auto rows = static_cast<Index>(choice.autocorrelation.size());
  vtkFieldData* table = attributesOf(output);
  addColumn<vtkIdTypeArray>(table, names::lag, rows, [](Index lag) { return lag; });
  addColumn<vtkDoubleArray>(table, names::mutualInformation, rows,
                            [&](Index lag) { return choice.mutualInformation[lag]; });
  addColumn<vtkDoubleArray>(table, names::autocorrelation, rows,
                            [&](Index lag) { return choice.autocorrelation[lag]; });
}

} // namespace

vtkStandardNewMacro(vtkDelayEmbeddingFilter);

vtkDelayEmbeddingFilter::vtkDelayEmbeddingFilter()
    : vtkOrdinalSignalFilter({Port::PolyData, Port::Table})
{
}

void vtkDelayEmbeddingFilter::Prepare()
{
  this->Superclass::Prepare();
  requireRange("Dimension", this->Dimension, 1, maximumDimension);
  requireRange("Projection", this->Projection, FirstCoordinates, PrincipalComponents);
}

void vtkDelayEmbeddingFilter::ExecuteBlock(vtkDataObject* series,
                                           const std::vector<vtkDataObject*>& outputs)
{
  auto* line = vtkPolyData::SafeDownCast(outputs[0]);
  line->GetFieldData()->ShallowCopy(series->GetFieldData());
  const Signal signal = this->TakeSignal(series, line);
  const auto x = signal.values();
  if (numberField(series, names::order))
  {
    // Entropies and maps downstream belong to the signal that was partitioned.
    setField(line, names::signal, textField(series, names::signal));
    setField(line, names::component, numberField(series, names::component).value_or(0));
  }

  Embedding embedding{this->Dimension, std::max(this->Delay, 1)};
  if (this->Delay == 0 && embedding.dimension > 1)
  {
    const DelayChoice choice = chooseEmbeddingDelay(excerptOf(x));
    embedding.delay = choice.delay;
    this->Report(choice);
    writeCurves(choice, outputs[1]);
  }
  this->ChosenDelay = static_cast<int>(embedding.delay);
  const Index size = x.size() - embedding.span();
  if (size < 1)
  {
    throw Error("The series is too short: Dimension ", embedding.dimension, " with Delay ",
                embedding.delay, " needs ", embedding.span() + 1, " samples, and it has ", x.size(),
                ". Lower Dimension or Delay, or use a longer series.");
  }
  const auto runs = completeRuns(x, embedding);
  if (runs.empty())
  {
    throw Error("Every delay vector of \"", signal.name(),
                "\" holds a missing sample. Lower Dimension or Delay, or choose another Signal.");
  }

  const auto xyz = addPoints(line, size);
  std::fill(xyz.begin(), xyz.end(), std::numeric_limits<double>::quiet_NaN());
  const bool rotate = this->Projection == PrincipalComponents && embedding.dimension > 1;
  (rotate ? principalComponents : firstCoordinates)(x, embedding, runs, xyz);
  if (embedding.dimension == 1)
  {
    const Clock clock(series, textField(line, names::timeArray));
    for (Index i = 0; i < size; ++i)
    {
      xyz[3 * i + 1] = xyz[3 * i];
      xyz[3 * i] = clock.at(i);
    }
  }
  addLines(line, runs);
  carryArrays(series, line);
  setField(line, names::embeddingDimension, embedding.dimension);
  setField(line, names::embeddingDelay, embedding.delay);
}
