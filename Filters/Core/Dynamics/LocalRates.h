#pragma once

#include "Core/Dynamics/Growth.h"
#include "Plain/Work.h"

namespace ordinal
{

struct LocalRates
{
  ModelRates rates;
  std::vector<Index> kept; ///< The coordinates that its state is made of.
};

/// The rates of a LocalLaw that takes each of the `given` states to a later one. There are none
/// unless it leaves plainly less of the motion unexplained as a `rival` model does, and stretches.
/// `cycle` is in steps, and 1 for a map.
std::optional<LocalRates> localRatesOf(const StateRows& given, double cycle, double rival,
                                       const Work& work);

} // namespace ordinal
