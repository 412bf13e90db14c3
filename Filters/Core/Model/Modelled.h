#pragma once

#include "Core/Embedding/Channels.h"

#include <Eigen/Core>

// The values that a law of motion is fitted to.

namespace ordinal
{

/// In samples. Thinning to 32 values a cycle averages noise away and saves time. That step is
/// halved, up to `mostHalvings` times, while it would take more from a channel than its noise.
double modelStepOf(Span<const Channel> channels, int mostHalvings);

/// Up to `most` values, from the first that is no gap.
Range firstValuesOf(const std::vector<double>& values, Index most);

/// Those that are `taken`, in deviations from their mean.
Eigen::ArrayXd standardised(const std::vector<double>& values, Range taken);

} // namespace ordinal
