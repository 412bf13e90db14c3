#pragma once

#include "Core/Signal/Samples.h"

namespace ordinal
{

/// The least number of samples after which a signal that varies repeats exactly, as a looped block
/// does; otherwise NaN. It must do so at least once, within what excerptOf() holds.
double loopOf(const Samples& x);

} // namespace ordinal
