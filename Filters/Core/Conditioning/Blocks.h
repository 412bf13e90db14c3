#pragma once

#include "Core/Signal/Samples.h"
#include "Plain/Statistics.h"

#include <vector>

namespace ordinal
{

/// The finite samples of one stretch, in units of some scale about some origin.
struct BlockSummary
{
  double count = 0;
  double mean = 0;
  double squares = 0; ///< About the mean.
  double steps = 0;   ///< The sum of the squared changes from sample to sample.
  Extremes extremes;

  double deviation() const { return std::sqrt(squares / count); }
  void add(const BlockSummary& other);
};

/// A series as consecutive blocks of a few cycles each, which show its envelope.
struct Blocks
{
  Index length = 1; ///< In samples. The last block may be shorter.
  double origin = 0;
  double unit = 1;
  std::vector<BlockSummary> all;

  Index count() const { return static_cast<Index>(all.size()); }
  BlockSummary joined(Range blocks) const;
};

/// At most a few thousand, of at least `shortest` samples. They are the same on all processes.
Blocks summarise(const Samples& x, Index shortest, double origin, double unit);

} // namespace ordinal
