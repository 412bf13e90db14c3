#include "Core/Sections/Sections.h"

#include "Plain/Memory.h"

#include <cmath>

namespace ordinal
{

void measureScatter(ReturnMaps& maps, const Work& work)
{
  const auto count = static_cast<Index>(maps.sections.size());
  work.forEachChunk({0, count}, count / 100 + 1,
                    [&](int, Range some)
                    {
                      for (Index k = some.begin; k < some.end; ++k)
                      {
                        maps.sections[k].scatter =
                            scatterOf(maps.of(maps.sections[k]), count == 1 ? work.threads : 1);
                      }
                    });
}

ReturnMaps returnMapsOf(Span<const Partition> sections, Visits visits, Index iterate,
                        const Work& work)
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
  measureScatter(maps, work);
  return maps;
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
