#pragma once

#include "Core/Regime/Verdict.h"

#include <string>

namespace ordinal
{

/// The verdict in a few words, such as "Periodic within the noise, period 2".
std::string headlineOf(const Verdict& verdict);

/// The verdict and its grounds, in a sentence that could go into a paper. `timeUnit` is a symbol,
/// or empty.
std::string evidenceFor(const Verdict& verdict, const Specimen& specimen,
                        const std::string& timeUnit);

} // namespace ordinal
