#pragma once

#include "Core/Sections/Scatter.h"
#include "Core/Sections/Visits.h"

#include <vector>

namespace ordinal
{

/// One section of a return map.
struct Section : Partition
{
  Range returns; ///< Its part of the list of returns.
  double scatter = missing;
};

/// The return maps of some sections.
struct ReturnMaps
{
  std::vector<Section> sections;
  std::vector<Return> returns;

  Span<const Return> of(const Section& section) const
  {
    return Span<const Return>(returns).subspan(section.returns.begin, section.returns.size());
  }
  ScoredReturns scored(const Section& section) const { return {of(section), section.scatter}; }
};

void measureScatter(ReturnMaps& maps, const Work& work);

/// Pairs each visit with the `iterate`-th after it, and measures each section's scatter.
ReturnMaps returnMapsOf(Span<const Partition> sections, const Visits& visits, Index iterate,
                        const Work& work);

/// The section with the lowest scatter; the first of equals, or when none has a scatter.
const Section& sharpestOf(const ReturnMaps& maps);

/// The same for obscurityOf(), so a map that is sharp and not squashed.
const Section& clearestOf(const ReturnMaps& maps, const Work& work);

} // namespace ordinal
