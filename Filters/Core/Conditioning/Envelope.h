#pragma once

#include "Core/Conditioning/Blocks.h"

namespace ordinal
{

/// The blocks in which the system was not running, or the recorder was pinned: long stretches that
/// are flat, or hold only weak noise. Quiet phases that keep coming back belong to the dynamics.
std::vector<Range> idleBlocks(const Blocks& blocks);

/// The number of blocks at the start whose level or amplitude lies far outside all that the second
/// half of the record shows, with those that follow until the signal has settled; or 0.
Index startUpBlocks(const Blocks& blocks);

/// The share of the samples that lie in flat tops or bottoms at the very extremes of `x`, where a
/// rounded peak cannot explain them.
double clippedShareOf(Span<const double> x);

} // namespace ordinal
