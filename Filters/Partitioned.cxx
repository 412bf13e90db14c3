#include "Partitioned.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Partition.h"
#include "KnownCensus.h"
#include "Names.h"
#include "Signal.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>

namespace ordinal
{
namespace
{

constexpr const char* noPartitions =
    "The input has no partitions. Put an OrdinalPartitionFilter upstream.";

Index samplesLost(const Series& series)
{
  return numberField(series.data, names::samples).value_or(0) - series.piece.size;
}

Partitions partitionsOf(const Series& series)
{
  vtkDataObject* data = series.data;
  vtkDataSetAttributes* arrays = attributesOf(data);
  auto* ids = vtkIdTypeArray::SafeDownCast(arrays->GetArray(names::partitionId));
  auto* marks = vtkUnsignedCharArray::SafeDownCast(arrays->GetArray(names::isEntrance));
  if (!ids || !marks)
  {
    throw Error(noPartitions);
  }
  const int order = Spelling(data).order;
  const Index size = series.piece.held.size();
  const Index lost = samplesLost(series);
  const Index embeddingSpan = (numberField(data, names::embeddingDimension).value_or(1) - 1) *
                              numberField(data, names::embeddingDelay).value_or(0);
  if ((lost != 0 && lost != embeddingSpan) || ids->GetNumberOfValues() != size ||
      marks->GetNumberOfValues() != size)
  {
    throw Error("Samples were added or removed after the OrdinalPartitionFilter, so its entrances "
                "no longer hold. Put the OrdinalPartitionFilter after the filter that did so.");
  }
  const Window window{order, numberField(data, names::delay).value_or(0),
                      numberField(data, names::stride).value_or(0)};
  requireValid(window);
  return {series.piece, window, {ids->GetPointer(0), size}, {marks->GetPointer(0), size}};
}

} // namespace

Spelling::Spelling(vtkDataObject* data)
    : order(static_cast<int>(numberField(data, names::order).value_or(0))),
      ranking(numberField(data, names::ranking) == 1 ? Ranking::Amplitude : Ranking::Chronological)
{
  if (order < 2 || order > maximumOrder)
  {
    throw Error(noPartitions);
  }
}

Partitioned::Partitioned(const Series& series)
    : Partitions(partitionsOf(series)), series(series), spelling(series.data)
{
}

void Partitioned::record(vtkDataObject* output, const Window& window, Ranking ranking,
                         Index samples)
{
  setField(output, names::order, window.order);
  setField(output, names::delay, window.delay);
  setField(output, names::stride, window.stride);
  setField(output, names::ranking, static_cast<Index>(ranking));
  setField(output, names::samples, samples);
}

Census Partitioned::census() const
{
  if (const Census* kept = keptCensus(series.data); !piece.ranks->any(!kept))
  {
    return *kept;
  }
  vtkDataSetAttributes* arrays = attributesOf(series.data);
  if (!arrays->GetArray(names::entropyRank) || !arrays->GetArray(names::entropyLevel))
  {
    return takeCensus(*this, nullptr, nullptr);
  }
  return takeCensus(*this, &Signal(series, names::entropyRank, 0, "The input").values(),
                    &Signal(series, names::entropyLevel, 0, "The input").values());
}

std::string Partitioned::warning() const
{
  const Index lost = samplesLost(series);
  return lost == 0 ? ""
                   : text("The embedding upstream has left out the last ", lost,
                          " samples. Put it after this filter to use them all.");
}

} // namespace ordinal
