#include "vtkOrdinalPartitionFilter.h"

#include "Arrays.h"
#include "Core/DelayChoice.h"
#include "Core/Error.h"
#include "Core/Noise.h"
#include "Core/Partition.h"
#include "Core/Sampling.h"
#include "Names.h"
#include "Partitioned.h"
#include "Signal.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

namespace
{

/// What a filter further upstream left belongs to other partitions.
void forgetPartitions(vtkDataObject* output, bool smoothedToo)
{
  attributesOf(output)->RemoveArray(names::entropyRank);
  attributesOf(output)->RemoveArray(names::entropyLevel);
  if (smoothedToo && numberField(output, names::smoothingLength))
  {
    attributesOf(output)->RemoveArray(names::smoothedSignal);
  }
  for (const char* name : {names::patterns, names::noise, names::residualNoise,
                           names::smoothingLength, names::smoothingDegree, names::hysteresis})
  {
    output->GetFieldData()->RemoveArray(name);
  }
}

std::string captionOf(const Window& window, const Cleaning& cleaning, Index samples)
{
  std::string caption = text(samples, " samples, order ", window.order, ", delay ", window.delay);
  caption += window.stride > 1 ? text(", stride ", window.stride) : "";
  caption += cleaning.noise > 0 ? ", noise " + rounded(cleaning.noise, 2) : "";
  caption += cleaning.smoothing.length > 1
                 ? text(", smoothed over ", cleaning.smoothing.length, " samples")
                 : "";
  caption += cleaning.hysteresis > 0 ? ", hysteresis " + rounded(cleaning.hysteresis, 2) : "";
  return caption + ".";
}

} // namespace

vtkStandardNewMacro(vtkOrdinalPartitionFilter);

vtkOrdinalPartitionFilter::vtkOrdinalPartitionFilter() : vtkOrdinalSignalFilter({Port::Series}) {}

void vtkOrdinalPartitionFilter::Prepare()
{
  this->Superclass::Prepare();
  requireValid({this->Order, std::max(this->Delay, 1), this->Stride});
  requireRange("Ranking", this->Ranking, 0, 1);
  requireRange("NoiseHandling", this->NoiseHandling, Off, Manual);
  if (this->NoiseHandling == Manual)
  {
    requireValid(Smoothing{this->SmoothingLength, this->SmoothingDegree});
    requireNotNegative("Hysteresis", this->Hysteresis);
  }
}

void vtkOrdinalPartitionFilter::Record(const Cleaning& cleaning, vtkDataObject* output)
{
  setReal(output, names::noise, cleaning.noise);
  setReal(output, names::residualNoise, cleaning.residual);
  setField(output, names::smoothingLength, cleaning.smoothing.length);
  setField(output, names::smoothingDegree, cleaning.smoothing.degree);
  setReal(output, names::hysteresis, cleaning.hysteresis);
  this->Report("Noise", rounded(cleaning.noise, 17));
  this->Report("Length", text(cleaning.smoothing.length));
  this->Report("Hysteresis", rounded(cleaning.hysteresis, 17));
}

void vtkOrdinalPartitionFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  vtkDataObject* output = outputs[0];
  vtkDataSetAttributes* arrays = attributesOf(output);
  const Piece& piece = series.piece;
  const Signal signal = this->TakeSignal(series, output);
  Window window{this->Order, std::max(this->Delay, 1), this->Stride};
  requireFits(window, piece.size);
  forgetPartitions(output, signal.name() != names::smoothedSignal);

  Samples x = signal.ordered();
  Cleaning cleaning;
  if (this->NoiseHandling != Off)
  {
    cleaning = this->NoiseHandling == Manual
                   ? Cleaning{{this->SmoothingLength, this->SmoothingDegree}, this->Hysteresis}
                   : chooseCleaning(excerptOf(signal.values()));
    const auto smoothed =
        addArray<vtkDoubleArray>(arrays, names::smoothedSignal, piece.held.size());
    smooth(signal.values(), cleaning.smoothing, smoothed);
    x = cleaning.smoothing.length > 1 || cleaning.hysteresis > 0 ? Samples(piece, smoothed) : x;
    this->Record(cleaning, output);
  }
  if (this->Delay == 0)
  {
    const DelayChoice choice = chooseWindowDelay(
        excerptOf(cleaning.smoothing.length > 1 ? x : signal.values()), window.order);
    window.delay = choice.delay;
    this->ReportDelay(choice);
  }
  this->Report("Delay", text(window.delay));

  const auto ids = addArray<vtkIdTypeArray>(arrays, names::partitionId, piece.held.size());
  const auto marks = addArray<vtkUnsignedCharArray>(arrays, names::isEntrance, piece.held.size());
  const Extremes seen = partition(x, window, cleaning.hysteresis, ids, marks);
  RangedArray<vtkIdTypeArray>::tell(arrays->GetArray(names::partitionId), seen);
  if (!piece.ranks->any(seen.high >= 0))
  {
    throw Error("Every window of \"", signal.name(),
                "\" holds a missing sample. Lower Order or Delay, or choose another Signal.");
  }
  arrays->SetActiveScalars(names::partitionId);
  Partitioned::record(output, window, static_cast<ordinal::Ranking>(this->Ranking), piece.size);
  setField(output, names::caption, captionOf(window, cleaning, piece.size));
}
