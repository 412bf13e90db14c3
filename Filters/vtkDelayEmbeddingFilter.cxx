#include "vtkDelayEmbeddingFilter.h"

#include "ArrayNames.h"
#include "Bridge/Accounts.h"
#include "Bridge/Arrays.h"
#include "Bridge/Clock.h"
#include "Bridge/DrawnChannels.h"
#include "Bridge/Geometry.h"
#include "Bridge/Knowledge.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/Signal.h"
#include "Core/Embedding/DelayChoice.h"
#include "Core/Embedding/DimensionChoice.h"
#include "Core/Embedding/Embedding.h"
#include "Core/Embedding/SmoothLine.h"
#include "Core/Ordinal/Pattern.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"

#include <vtkIdList.h>
#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

using namespace ordinal;

namespace
{

/// Gives each point the arrays of its sample. They are shared when every sample has a point.
void carryArrays(const Series& series, const Embedding& embedding, vtkPolyData* line)
{
  vtkDataSetAttributes* from = attributesOf(series.data);
  vtkPointData* to = line->GetPointData();
  const Range drawn = embedding.drawn(series.piece);
  if (drawn.size() == series.piece.held.size())
  {
    to->ShallowCopy(from);
    return;
  }
  vtkNew<vtkIdList> samples;
  for (Index point = drawn.begin; point < drawn.end; ++point)
  {
    samples->InsertNextId(point * embedding.step - series.piece.held.begin);
  }
  for (int k = 0; k < from->GetNumberOfArrays(); ++k)
  {
    vtkAbstractArray* whole = from->GetAbstractArray(k);
    if (whole->GetNumberOfTuples() >= series.piece.held.size())
    {
      const auto part = vtk::TakeSmartPointer(whole->NewInstance());
      part->SetName(whole->GetName());
      part->SetNumberOfComponents(whole->GetNumberOfComponents());
      part->CopyComponentNames(whole);
      part->SetNumberOfTuples(drawn.size());
      whole->GetTuples(samples, part);
      to->AddArray(part);
    }
  }
  if (from->GetScalars())
  {
    to->SetActiveScalars(from->GetScalars()->GetName());
  }
}

/// The curves differ in length, and the shorter are padded with NaN.
void writeCurves(const DelayChoice& delay, const std::vector<double>& falseNeighbours,
                 vtkDataObject* output)
{
  const auto rows =
      static_cast<Index>(std::max(delay.autocorrelation.size(), falseNeighbours.size()));
  vtkFieldData* table = attributesOf(output);
  const auto addCurve = [&](const char* name, const std::vector<double>& curve)
  {
    addColumn<vtkDoubleArray>(table, name, rows,
                              [&](std::size_t k) { return k < curve.size() ? curve[k] : missing; });
  };
  if (!delay.autocorrelation.empty())
  {
    addColumn<vtkIdTypeArray>(table, names::lag, rows, [](Index lag) { return lag; });
    addCurve(names::mutualInformation, delay.mutualInformation);
    addCurve(names::autocorrelation, delay.autocorrelation);
  }
  if (!falseNeighbours.empty())
  {
    addColumn<vtkIdTypeArray>(table, names::dimension, rows, [](Index row) { return row + 1; });
    addCurve(names::falseNeighbours, falseNeighbours);
  }
}

/// Its points have the partition of the nearest sample. It is made in one piece, on the first rank.
void writeSmoothLine(Span<const double> xyz, Span<const Range> runs, vtkPolyData* line,
                     const Processes& processes, vtkPolyData* output)
{
  auto* given = vtkIdTypeArray::SafeDownCast(line->GetPointData()->GetArray(names::partitionId));
  std::vector<double> points(xyz.size(), missing);
  for (const Range run : runs)
  {
    std::copy_n(&xyz[3 * run.begin], 3 * run.size(), &points[3 * run.begin]);
  }
  std::vector<vtkIdType> ids;
  if (given)
  {
    ids.assign(given->GetPointer(0), given->GetPointer(0) + xyz.size() / 3);
  }
  points = processes.joinOnFirst(std::move(points));
  ids = processes.joinOnFirst(std::move(ids));

  const SmoothLine smooth = smoothLineThrough(points, completeRuns(points));
  const auto count = static_cast<Index>(smooth.nearest.size());
  std::copy(smooth.xyz.begin(), smooth.xyz.end(), addPoints(output, count).begin());
  addLines(output, smooth.runs);
  addColumn<vtkIdTypeArray>(output->GetPointData(), names::sampleIndex, count,
                            [&](Index k) { return smooth.nearest[k]; });
  if (given)
  {
    addColumn<vtkIdTypeArray>(output->GetPointData(), names::partitionId, count,
                              [&](Index k) { return ids[smooth.nearest[k]]; });
  }
}

} // namespace

vtkStandardNewMacro(vtkDelayEmbeddingFilter);

vtkDelayEmbeddingFilter::vtkDelayEmbeddingFilter()
    : vtkOrdinalSignalFilter({Port::PolyData, Port::Table, Port::PolyData})
{
}

void vtkDelayEmbeddingFilter::Prepare()
{
  this->Superclass::Prepare();
  requireRange("Dimension", this->Dimension, 0, maximumDimension);
  requireRange("Projection", this->Projection, FirstCoordinates, PrincipalComponents);
  requireAtLeast("MaximumPoints", this->MaximumPoints, 0);
}

vtkDataObject* vtkDelayEmbeddingFilter::SeriesIn(vtkDataObject* block)
{
  // A user may have named an array that only the map has.
  vtkDataObject* series = seriesOfMap(block);
  const std::string named = this->Channels.empty() ? this->SelectedName() : this->Channels[0];
  this->Map =
      series && (named.empty() || attributesOf(series)->HasArray(named.c_str())) ? block : nullptr;
  return this->Map ? series : block;
}

Embedding vtkDelayEmbeddingFilter::Choose(const Samples& x, const std::vector<double>& units,
                                          bool isMap, vtkIdType halfSpan, vtkDataObject* curves)
{
  Embedding embedding{this->Dimension, std::max(this->Delay, 1), 1, units};
  if (this->Dimension == 0 && embedding.channels() > 1)
  {
    embedding.dimension = embedding.channels();
    this->Report("DimensionCriterion", "one for each channel");
  }
  DelayChoice delay;
  DimensionChoice dimension;
  if (this->Delay == 0 && (embedding.dimension == 0 || embedding.span() > 0))
  {
    delay = isMap ? delayOfMap() : chooseEmbeddingDelay(excerptOf(x));
    if (halfSpan > 0 && !isMap)
    {
      delay.delay = halfSpan;
      delay.criterion = "half the span of a window";
      delay.isFallback = false;
    }
    embedding.delay = delay.delay;
    this->ReportDelay(delay);
  }
  if (embedding.dimension == 0)
  {
    dimension = chooseDimension(excerptOf(x), embedding.delay, isMap, x.piece().work);
    embedding.dimension = dimension.dimension;
    this->Report("DimensionCriterion", dimension.criterion);
    if (dimension.isFallback)
    {
      this->Warn("No automatic dimension was found (" + dimension.criterion + "). Set Dimension.");
    }
  }
  this->Report("Delay", text(embedding.delay));
  this->Report("Dimension", text(embedding.dimension));
  if (x.piece().isFirst())
  {
    writeCurves(delay, dimension.falseNeighbours, curves);
  }

  const Index vectors = x.piece().size - embedding.span();
  if (vectors < 1)
  {
    throw Error("The series is too short: Dimension ", embedding.dimension, " with Delay ",
                embedding.delay, " needs ", embedding.span() + 1, " samples, and it has ",
                x.piece().size, ". Lower Dimension or Delay, or use a longer series.");
  }
  embedding.step = this->MaximumPoints > 0 ? (vectors - 1) / this->MaximumPoints + 1 : 1;
  return embedding;
}

void vtkDelayEmbeddingFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  auto* line = vtkPolyData::SafeDownCast(outputs[0]);
  Signal signal = this->TakeSignal(series, line);
  const bool isPartitioned = numberField(series.data, names::order) &&
                             signal.name() == textField(series.data, names::signal);
  const std::string own = nameOf(signal, series);
  const Account account = accountIn(line);
  const ChannelSources others = otherChannelsIn(line);
  const auto system = others.empty() ? nullptr
                                     : Knowledge::of(series, signal, this->GivenFor(series, signal))
                                           ->system(series, signal, line);
  if (numberField(series.data, names::order))
  {
    // Entropies and maps downstream belong to the signal that was partitioned.
    writeChannels(textField(series.data, names::signalName), otherChannelsIn(series.data), line);
    setField(line, names::signal, textField(series.data, names::signal));
    setField(line, names::component, numberField(series.data, names::component).value_or(0));
    if (this->SelectedArray(series).empty() && signal.isInForce(series.data) &&
        this->Component == 0)
    {
      signal = Signal::cleaned(series);
    }
  }
  const DrawnChannels channels(series, signal, own, others, system.get(), account);
  const Window window{static_cast<int>(numberField(series.data, names::order).value_or(0)),
                      numberField(series.data, names::delay).value_or(0)};
  const Embedding embedding =
      this->Choose(channels.values[0], channels.units,
                   isPartitioned && seriesKindOf(series.data) == SeriesKind::Map,
                   isPartitioned ? window.halfSpan() : 0, outputs[1]);
  const Range drawn = embedding.drawn(series.piece);
  const auto sampleOf = [&](Index point) { return (drawn.begin + point) * embedding.step; };

  const auto xyz = addPoints(line, drawn.size());
  const bool rotate = this->Projection == PrincipalComponents && embedding.dimension > 1;
  (rotate ? principalComponents : firstCoordinates)(channels.values, embedding, xyz);
  const auto runs = completeRuns(xyz);
  if (!series.piece.processes->any(!runs.empty()))
  {
    throw Error("Every delay vector of \"", signal.name(),
                "\" holds a missing sample. Lower Dimension or Delay, or choose another Signal.");
  }
  if (embedding.dimension == 1)
  {
    const Clock clock(series, textField(line, names::timeArray));
    for (Index i = 0; i < drawn.size(); ++i)
    {
      xyz[3 * i + 1] = xyz[3 * i];
      xyz[3 * i] = clock.times()[sampleOf(i)];
    }
  }
  // Lines between thinned points would show paths that the system never took.
  embedding.step == 1 ? addLines(line, runs) : addVertices(line, runs);
  carryArrays(series, embedding, line);
  if (this->Map)
  {
    markCrossings(this->Map, *series.piece.processes, sampleOf(0), embedding.step, line);
  }
  if (this->MaximumPoints > 0 || this->Map)
  {
    addColumn<vtkIdTypeArray>(line->GetPointData(), names::sampleIndex, drawn.size(), sampleOf);
  }
  // A longer line would hide its own layers.
  constexpr Index longestLine = 20000;
  if (embedding.step == 1 && series.piece.size <= longestLine &&
      seriesKindOf(series.data) != SeriesKind::Map)
  {
    writeSmoothLine(xyz, runs, line, *series.piece.processes,
                    vtkPolyData::SafeDownCast(outputs[2]));
  }
  this->Report("Axes", channels.names);
  setField(line, names::embeddingDimension, embedding.dimension);
  setField(line, names::embeddingDelay, embedding.delay);
  setField(line, names::embeddingStep, embedding.step);
  setField(
      line, names::caption,
      text("Attractor: ", embedding.channels() > 1 ? text(embedding.channels(), " channels") : "",
           embedding.channels() > 1 && embedding.span() == 0
               ? ""
               : text(embedding.channels() > 1 ? ", " : "", "dimension ", embedding.dimension,
                      ", delay ", embedding.delay),
           embedding.step > 1
               ? text("\n1 sample in ", embedding.step, " is drawn; all are analysed")
               : ""));
}
