#pragma once

#include "Core/Ordinal/Pattern.h"

namespace ordinal
{

/// What encode() gives, with the widest vector instructions that this CPU has.
void encodeFast(Span<const double> x, const Window& window, Span<PartitionId> ids);

} // namespace ordinal
