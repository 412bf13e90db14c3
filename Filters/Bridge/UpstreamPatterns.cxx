#include "Bridge/UpstreamPatterns.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Fingerprint.h"
#include "Bridge/KeptCounts.h"
#include "Bridge/Signal.h"
#include "Core/Ordinal/Encoder.h"
#include "Plain/Error.h"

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

PatternSequence sequenceOf(const Series& series)
{
  vtkDataObject* data = series.data;
  vtkDataSetAttributes* arrays = attributesOf(data);
  auto* ids = vtkIdTypeArray::SafeDownCast(arrays->GetArray(names::partitionId));
  auto* marks = vtkUnsignedCharArray::SafeDownCast(arrays->GetArray(names::isEntrance));
  if (!ids || !marks)
  {
    throw Error(noPartitions);
  }
  const int order = spellingOf(data).order;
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

Spelling spellingOf(vtkDataObject* data)
{
  const Index order = numberField(data, names::order).value_or(0);
  if (order < 2 || order > maximumOrder)
  {
    throw Error(noPartitions);
  }
  return {static_cast<int>(order),
          numberField(data, names::ranking) == 1 ? Ranking::Amplitude : Ranking::Chronological};
}

UpstreamPatterns::UpstreamPatterns(const Series& series)
    : PatternSequence(sequenceOf(series)), series(series), spelling(spellingOf(series.data))
{
}

void UpstreamPatterns::record(vtkDataObject* output, const Window& window, Ranking ranking,
                              Index samples)
{
  setField(output, names::order, window.order);
  setField(output, names::delay, window.delay);
  setField(output, names::stride, window.stride);
  setField(output, names::ranking, static_cast<Index>(ranking));
  setField(output, names::samples, samples);
}

std::shared_ptr<PatternCounts> UpstreamPatterns::counts() const
{
  if (auto kept = keptCounts(series.data); !piece.processes->any(!kept))
  {
    return kept;
  }
  vtkDataSetAttributes* arrays = attributesOf(series.data);
  if (!arrays->GetArray(names::entropyRank) || !arrays->GetArray(names::entropyLevel))
  {
    return std::make_shared<PatternCounts>();
  }
  return std::make_shared<PatternCounts>(
      listPartitions(*this, &Signal(series, names::entropyRank, 0, "The input").values(),
                     &Signal(series, names::entropyLevel, 0, "The input").values()));
}

std::string UpstreamPatterns::warning() const
{
  if (differsFromFingerprint(series))
  {
    return text(
        "The signal \"", textField(series.data, names::signal),
        "\" was changed or reordered after the OrdinalPartitionFilter, so the partitions are those "
        "of its old values. Put the OrdinalPartitionFilter after the filter that did so.");
  }
  const Index lost = samplesLost(series);
  return lost == 0 ? ""
                   : text("The embedding upstream has left out the last ", lost,
                          " samples. Put it after this filter to use them all.");
}

} // namespace ordinal
