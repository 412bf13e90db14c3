#pragma once

#include "Core/Dynamics/Growth.h"

namespace ordinal
{

/// The forms of model are ranked by how they forecast stretches that they were not fitted to. The
/// rates are those of the first that supports any, along the best one's likeliest path.
/// Each is checked against the nearer of the next two. `cycle` is in steps, and 1 for a map.
std::optional<ModelRates> ratesOf(const Motion& motion, double cycle, const Work& work);

} // namespace ordinal
