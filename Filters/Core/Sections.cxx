#include "Core/Sections.h"

#include "Core/Memory.h"
#include "Core/Scatter.h"

#include <cmath>

namespace ordinal
{

ReturnMaps returnMapsOf(Span<const Seen> sections, Visits visits, Index iterate, const Work& work)
{
  ReturnMaps maps;
  maps.sections.reserve(sections.size());
  maps.returns = roomFor<Return>(visits.all.size());
  for (Index k = 0; k < sections.size(); ++k)
  {
    const auto first = static_cast<Index>(maps.returns.size());
    appendReturns(visits.of(k), iterate, maps.returns);
    maps.sections.push_back({sections[k], {first, static_cast<Index>(maps.returns.size())}});
  }
  visits = {};
  work.forEachChunk({0, sections.size()}, sections.size() / 100 + 1,
                    [&](int, Range some)
                    {
                      for (Index k = some.begin; k < some.end; ++k)
                      {
                        maps.sections[k].scatter = scatterOf(
                            maps.of(maps.sections[k]), sections.size() == 1 ? work.threads : 1);
                      }
                    });
  return maps;
}

std::vector<Seen> crossedByMost(const std::vector<Seen>& sections, Index cycles)
{
  Index most = 0;
  for (const Seen& section : sections)
  {
    most = std::max(most, section.entrances);
  }
  const double wanted = mostCycles * static_cast<double>(cycles);
  const double fewest =
      static_cast<double>(most) >= wanted ? wanted : mostCycles * static_cast<double>(most);
  std::vector<Seen> crossed;
  std::copy_if(sections.begin(), sections.end(), std::back_inserter(crossed),
               [&](const Seen& section)
               { return static_cast<double>(section.entrances) >= fewest; });
  return crossed;
}

const Section& clearestOf(const ReturnMaps& maps)
{
  return *std::min_element(maps.sections.begin(), maps.sections.end(),
                           [](const Section& a, const Section& b) {
                             return a.scatter < b.scatter ||
                                    (std::isnan(b.scatter) && !std::isnan(a.scatter));
                           });
}

} // namespace ordinal
