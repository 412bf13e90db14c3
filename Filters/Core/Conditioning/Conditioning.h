#pragma once

#include <string>

#include "Core/Profile/Profile.h"
#include <vector>

namespace ordinal
{

enum class Treatment
{
  Treat,
  Warn,
  Ignore
};

struct ConditioningSettings
{
  ///@{
  /// The stretch to use, in time. Both 0 is all.
  double start = 0;
  double end = 0;
  ///@}

  Treatment spikes = Treatment::Treat;
  Treatment idle = Treatment::Treat;
  Treatment startUp = Treatment::Treat;
  Treatment drift = Treatment::Treat;
  Treatment hum = Treatment::Treat;
  bool wasResampled = false; ///< By the caller, to equal steps of time.
};

struct Conditioning
{
  Profile profile;                   ///< Of the conditioned signal.
  std::vector<std::string> treated;  ///< A word or two for each thing that was done.
  std::string summary;               ///< One sentence on what was done.
  std::vector<std::string> warnings; ///< On what was found and left.
};

/// Writes the held samples of `x` to `conditioned`, without what keeps a record from being steady.
/// Samples that are left out become gaps. Throws when the stretch to use holds no sample.
/// `timeUnit` is the symbol of the unit of `time`; where that is not known, it may be the second.
Conditioning condition(const Samples& x, const Samples& time, const std::string& timeUnit,
                       const Given& given, const ConditioningSettings& settings,
                       Span<double> conditioned);

} // namespace ordinal
