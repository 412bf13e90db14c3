#include "Partitioned.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Partition.h"
#include "Names.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>

namespace ordinal
{

Partitioned::Partitioned(vtkDataObject* series)
{
  vtkDataSetAttributes* arrays = attributesOf(series);
  auto* idArray = vtkIdTypeArray::SafeDownCast(arrays->GetArray(names::partitionId));
  auto* marks = vtkUnsignedCharArray::SafeDownCast(arrays->GetArray(names::isEntrance));
  const auto order = numberField(series, names::order);
  if (!idArray || !marks || !order)
  {
    throw Error("The input has no partitions. Put an OrdinalPartitionFilter upstream.");
  }
  const Index size = lengthOf(series);
  const Index lost = numberField(series, names::samples).value_or(0) - size;
  const Index embeddingSpan = (numberField(series, names::embeddingDimension).value_or(1) - 1) *
                              numberField(series, names::embeddingDelay).value_or(0);
  if (lost != 0)
  {
    warning = text("The embedding upstream has left out the last ", lost,
                   " samples. Put it after this filter to use them all.");
  }
  if ((lost != 0 && lost != embeddingSpan) || idArray->GetNumberOfValues() != size ||
      marks->GetNumberOfValues() != size)
  {
    throw Error("Samples were added or removed after the OrdinalPartitionFilter, so its entrances "
                "no longer hold. Put the OrdinalPartitionFilter after the filter that did so.");
  }
  window = {static_cast<int>(*order), numberField(series, names::delay).value_or(0),
            numberField(series, names::stride).value_or(0)};
  requireValid(window);
  ranking = numberField(series, names::ranking) == 1 ? Ranking::Amplitude : Ranking::Chronological;
  ids = {idArray->GetPointer(0), size};
  isEntrance = {marks->GetPointer(0), size};
}

void Partitioned::record(vtkDataObject* output, const Window& window, Ranking ranking)
{
  setField(output, names::order, window.order);
  setField(output, names::delay, window.delay);
  setField(output, names::stride, window.stride);
  setField(output, names::ranking, static_cast<Index>(ranking));
  setField(output, names::samples, lengthOf(output));
}

} // namespace ordinal
