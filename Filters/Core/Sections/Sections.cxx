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

ReturnMaps returnMapsOf(Span<const Partition> sections, const Visits& visits, Index iterate,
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
  measureScatter(maps, work);
  return maps;
}

const Section& sharpestOf(const ReturnMaps& maps)
{
  return *std::min_element(maps.sections.begin(), maps.sections.end(),
                           [](const Section& a, const Section& b) {
                             return a.scatter < b.scatter ||
                                    (std::isnan(b.scatter) && !std::isnan(a.scatter));
                           });
}

const Section& clearestOf(const ReturnMaps& maps, const Work& work)
{
  std::vector<double> scores(maps.sections.size());
  work.forEachIndex(static_cast<Index>(scores.size()),
                    [&](Index k)
                    {
                      const Section& section = maps.sections[k];
                      const auto returns = maps.of(section);
                      const double score = obscurityOf(
                          returns.subspan(0, std::min(returns.size(), ScoredReturns::most)));
                      scores[k] =
                          std::isnan(score) ? std::numeric_limits<double>::infinity() : score;
                    });
  return maps.sections[std::min_element(scores.begin(), scores.end()) - scores.begin()];
}

} // namespace ordinal
