#pragma once

#include "Core/Signal/Samples.h"

#include <string>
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
  bool isTimed = false;      ///< Whether time is the recording's own.
  double secondsPerUnit = 1; ///< Of that time. Where its unit is not known, it may be the second.

  /// Sets the last two from the symbol of the unit of time.
  void setUnit(const std::string& symbol);
};

struct Conditioning
{
  std::vector<std::string> treated;  ///< A word or two for each thing that was done.
  std::string summary;               ///< One sentence on what was done.
  std::vector<std::string> warnings; ///< On what was found and left.
};

/// Writes the held samples of `x` to `conditioned`, without what keeps a record from being steady.
/// Samples that are left out become gaps. Throws when the stretch to use holds no sample.
Conditioning condition(const Samples& x, const Samples& time, const ConditioningSettings& settings,
                       Span<double> conditioned);

} // namespace ordinal
