#pragma once

#include "Plain/Span.h"

#include <vector>

namespace ordinal
{

/// Partitions ranked by one entropy.
struct Levels
{
  std::vector<Index> bestFirst; ///< Positions in the input; of equal entropies the earlier first.
  std::vector<int> level;       ///< By position in the input, from 1.
};

/// A new level starts wherever two neighbours in rank differ by more than `gap` of the whole range.
Levels rankIntoLevels(Span<const double> entropies, double gap);

} // namespace ordinal
