#include "vtkOrdinalPartitionFilter.h"

#include "Arrays.h"
#include "Core/DelayChoice.h"
#include "Core/Error.h"
#include "Core/Partition.h"
#include "Core/Sampling.h"
#include "Names.h"
#include "Partitioned.h"
#include "Signal.h"

#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

vtkStandardNewMacro(vtkOrdinalPartitionFilter);

vtkOrdinalPartitionFilter::vtkOrdinalPartitionFilter() : vtkOrdinalSignalFilter({Port::Series}) {}

void vtkOrdinalPartitionFilter::Prepare()
{
  this->Superclass::Prepare();
  requireValid({this->Order, std::max(this->Delay, 1), this->Stride});
  requireRange("Ranking", this->Ranking, 0, 1);
}

void vtkOrdinalPartitionFilter::ExecuteBlock(vtkDataObject* series,
                                             const std::vector<vtkDataObject*>& outputs)
{
  vtkDataObject* output = outputs[0];
  const Signal signal = this->TakeSignal(series, output);
  const auto x = signal.ordered();

  Window window{this->Order, std::max(this->Delay, 1), this->Stride};
  requireFits(window, x.size());
  if (this->Delay == 0)
  {
    const DelayChoice choice = chooseWindowDelay(excerptOf(signal.values()), window.order);
    window.delay = choice.delay;
    this->Report(choice);
  }
  this->ChosenDelay = static_cast<int>(window.delay);

  vtkDataSetAttributes* arrays = attributesOf(output);
  // Ranks from further upstream belong to other partitions.
  arrays->RemoveArray(names::entropyRank);
  arrays->RemoveArray(names::entropyLevel);
  const auto ids = addArray<vtkIdTypeArray>(arrays, names::partitionId, x.size());
  encode(x, window, ids);
  if (std::all_of(ids.begin(), ids.end(), [](PartitionId id) { return id == noWindow; }))
  {
    throw Error("Every window of \"", signal.name(),
                "\" holds a missing sample. Lower Order or Delay, or choose another Signal.");
  }
  markEntrances(ids, window.stride,
                addArray<vtkUnsignedCharArray>(arrays, names::isEntrance, x.size()));
  arrays->SetActiveScalars(names::partitionId);
  Partitioned::record(output, window, static_cast<ordinal::Ranking>(this->Ranking));
}
