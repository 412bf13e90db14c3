#pragma once

#include "Core/Visits.h"

#include <vector>

namespace ordinal
{

/// One section of a return map.
struct Section : Seen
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
};

/// Pairs each visit with the `iterate`-th after it, and measures each section's scatter.
ReturnMaps returnMapsOf(Span<const Seen> sections, Visits visits, Index iterate, const Work& work);

/// The sections that nearly every one of `cycles` cycles crosses. When none is, those that are
/// crossed nearly as often as any.
std::vector<Seen> crossedByMost(const std::vector<Seen>& sections, Index cycles);

/// The section with the lowest scatter; the first of equals, or when none has a scatter.
const Section& clearestOf(const ReturnMaps& maps);

/// What "nearly every" means.
constexpr double mostCycles = 0.85;

} // namespace ordinal
