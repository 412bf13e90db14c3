#pragma once

#include "Core/Ordinal/PartitionList.h"
#include "Core/Sections/ReturnMap.h"

#include <vector>

namespace ordinal
{

/// What is measured at a passage through a section.
struct Probe
{
  const Samples& signal;     ///< Decides when the passage is.
  const Samples& observable; ///< Gives the value.
  const Samples& time;
  bool interpolated = false;
};

/// The passages through some sections, on the first process, and nothing on the others.
struct Visits
{
  std::vector<Visit> all;    ///< Section after section, and in time order within one.
  std::vector<Index> starts; ///< Where each section's start, and then the end.

  Span<const Visit> of(Index section) const
  {
    return {all.data() + starts[section], starts[section + 1] - starts[section]};
  }
};

/// The entrances to `sections`, which are different partitions.
Visits entrancesTo(Span<const Partition> sections, const PatternSequence& parts,
                   Span<const Index> gaps, const Probe& probe);

/// The maxima of the signal, or with a `sign` of -1 its minima, as one section. See peakAt().
Visits peaksOf(const Probe& probe, double sign, double prominence, Index memory);

/// Where a signal passes a level.
struct Threshold
{
  enum Direction
  {
    Rising,
    Falling,
    Both
  };

  double level = 0;
  Direction direction = Rising;
  double hysteresis = 0; ///< It must pass from this far on one side to this far on the other.
};

/// The passages of the signal through a threshold, as one section. See passesAt().
Visits passagesThrough(const Probe& probe, const Threshold& threshold, Index memory);

/// Every sample that is no gap, as one section. The returns of a map are its own steps.
Visits everySample(const Probe& probe);

} // namespace ordinal
