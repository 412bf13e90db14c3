#pragma once

#include "Core/Pattern.h"

#include <cstdint>

namespace ordinal
{

/// Throws unless the order is 2 to 18 and the delay and the stride are positive.
void requireValid(const Window& window);

/// Throws unless one window fits in `samples` samples, saying how many it needs.
void requireFits(const Window& window, Index samples);

/// Gives each sample the id of the window that it starts, or noWindow. NaN and infinity are gaps.
/// `ids` is as long as `x`.
void encode(Span<const double> x, const Window& window, Span<PartitionId> ids);

/// Marks with 1 each window whose id differs from the previous window's, both being valid.
void markEntrances(Span<const PartitionId> ids, Index stride, Span<std::uint8_t> isEntrance);

} // namespace ordinal
