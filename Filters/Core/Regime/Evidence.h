#pragma once

#include "Core/Regime/Verdict.h"

#include <string>

namespace ordinal
{

/// The verdict in a few words, such as "Periodic within the noise, period 2".
std::string headlineOf(const Verdict& verdict);

/// The verdict and its grounds, in a sentence that could go into a paper. Without `isTimed`, time
/// is counted in samples.
std::string evidenceFor(const Verdict& verdict, const Specimen& specimen, bool isTimed);

} // namespace ordinal
