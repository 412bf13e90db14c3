#pragma once

#include "Core/Ordinal/Encoder.h"

namespace ordinal
{

/// Marks each entrance with 1, by the definition. It is the oracle of encodeSeries().
inline void markEntrances(Span<const PartitionId> ids, Index stride, Span<std::uint8_t> isEntrance)
{
  std::fill(isEntrance.begin(), isEntrance.end(), 0);
  for (Index i = stride; i < ids.size(); i += stride)
  {
    isEntrance[i] = enters(ids[i - stride], ids[i]) ? 1 : 0;
  }
}

} // namespace ordinal
