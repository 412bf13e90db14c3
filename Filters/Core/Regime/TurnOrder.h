#pragma once

#include "Core/Regime/Turns.h"

namespace ordinal
{

/// The p-value of the hypothesis that the order of the turns holds no more than linear memory.
///
/// The surrogates keep the cycles: they are the same turns in a random order. The test asks how
/// well a turn's length and leading differences are forecast by what followed similar turns, beyond
/// a linear forecast. NaN with too few turns.
double pValueOfOrder(const Turns& turns, int seed);

} // namespace ordinal
