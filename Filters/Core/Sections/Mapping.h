#pragma once

#include "Core/Network/PatternCounts.h"
#include "Core/Profile/Profile.h"
#include "Core/Sections/Periodicity.h"
#include "Core/Sections/SectionChoice.h"
#include "Core/Sections/SectionStates.h"

namespace ordinal
{

struct MappingSettings
{
  SectionChoice sections;
  bool interpolated = false;
  Index iterate = 1;
  Index mostStates = 20000; ///< See statesAt().
};

void requireValid(const MappingSettings& settings);

/// A partitioned series, and what is measured on it.
struct MappingInput
{
  const PatternSequence& parts;
  PatternCounts& counts;
  Spelling spelling;
  const Samples& signal; ///< As it was partitioned, so after any smoothing.
  const Samples& observable;
  const Samples& time;
  double hysteresis = 0;
  double noise = 0; ///< That remains in the observable.
  bool isMap = false;
  const Samples* trigger = nullptr; ///< What passes a threshold, where that is not the signal.
  const Profile* profile = nullptr; ///< Of the signal, where noise is handled.
};

/// The maps, the states, the summary and the warnings are on the first process.
struct Mapping
{
  ReturnMaps maps;
  SectionStates states;
  Scales scales;
  bool isRanked = false;
  Index cycles = 0; ///< Counted only for the clearest section.
  std::string summary;
  std::vector<std::string> warnings;
};

/// The third step of the method: chooses the sections, and pairs each crossing with a later one.
Mapping mapReturns(const MappingInput& input, const MappingSettings& settings);

} // namespace ordinal
