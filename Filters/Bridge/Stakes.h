#pragma once

#include "Bridge/Mesh.h"
#include "Core/Field/Sketch.h"

namespace ordinal
{

/// What each value of an array counts for, in the order of allValuesOf(). Called on all processes.
///
/// A cell counts for its size, and a point for its share of the cells around it. The points of an
/// image are all alike, as pixels are, and so are those of a mesh without sizes. Ghost cells count
/// for nothing, and neither do walls or edges beside a solid. The places' weights add up to 1.
std::vector<Stake> stakesOf(const std::vector<Patch>& patches, int components,
                            const Processes& processes, const Work& work);

/// For each place, whether it is this process that counts it, where several hold it.
std::vector<bool> countedAmong(const std::vector<Patch>& patches, const Processes& processes);

} // namespace ordinal
