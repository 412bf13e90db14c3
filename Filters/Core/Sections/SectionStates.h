#pragma once

#include "Core/Sections/Sections.h"

#include <array>

namespace ordinal
{

/// A crossing as a point of the section itself.
struct SectionState
{
  PartitionId section = 0;
  Visit visit;
  std::array<double, 3> coordinates{};
};

struct SectionStates
{
  std::vector<SectionState> points;
  Index step = 1; ///< Only every step-th crossing has a point.
};

/// The delay vector around each crossing, reduced to its leading principal components over all of
/// them. A crossing whose vector holds a gap or passes an end is left out. `sections` and `visits`
/// are those of the first process, which gets the result. With a `most` above 0, the crossings are
/// thinned to that many.
SectionStates statesAt(const Samples& signal, const Window& window, bool isMap,
                       Span<const Section> sections, const Visits& visits, Index most);

} // namespace ordinal
