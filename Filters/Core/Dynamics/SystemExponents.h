#pragma once

#include "Core/Dynamics/ModelSpectrum.h"

namespace ordinal
{

struct SystemExponents
{
  Exponent largest;
  Spectrum spectrum; ///< Has no exponents where no model holds. Otherwise its first is `largest`.
};

/// The exponents of a system, from its `channels`, of which there may be none beside its `signal`.
///
/// The largest is a model's where that is reliable. Otherwise it is that of the passes of all
/// channels together, or of one alone, as channels that have little to do with each other come near
/// together too seldom. A model can be unstable where the system is not, so the passes check it.
SystemExponents systemExponentsOf(const Record& signal, const Channels& channels, const Work& work);

} // namespace ordinal
