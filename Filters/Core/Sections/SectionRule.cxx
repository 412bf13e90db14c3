#include "Core/Sections/SectionRule.h"

#include "Core/Ordinal/Hysteresis.h"

namespace ordinal
{
namespace
{

std::vector<Visit> allCrossingsBy(const SectionRule& rule, const Traces& traces)
{
  if (rule.id >= 0)
  {
    const std::vector<Partition> one{{rule.id}};
    return entrancesTo(one, traces.parts, traces.gaps, traces.probeOf(traces.signal)).all;
  }
  const Samples& x = traces.outline();
  const Index memory = std::max(memoryOf(traces.parts.window),
                                traces.cycle > 0 ? static_cast<Index>(2 * traces.cycle) : 0);
  if (rule.id == thresholdId)
  {
    return passagesThrough(traces.probeOf(x), {rule.middle, rule.direction, rule.prominence / 2},
                           memory)
        .all;
  }
  if (rule.id != lobesId)
  {
    return peaksOf(traces.probeOf(x), rule.id == maximaId ? 1 : -1, rule.prominence, memory).all;
  }
  std::vector<double> distances(x.piece().held.size());
  x.copyHeld(distances);
  std::for_each(distances.begin(), distances.end(),
                [&](double& value) { value = std::abs(value - rule.middle); });
  return peaksOf(traces.probeOf(Samples(x.piece(), distances)), 1, rule.prominence, memory).all;
}

} // namespace

std::vector<Visit> crossingsBy(const SectionRule& rule, const Traces& traces)
{
  std::vector<Visit> visits = allCrossingsBy(rule, traces);
  dropStrays(rule, visits);
  return visits;
}

void dropStrays(const SectionRule& rule, std::vector<Visit>& visits)
{
  std::size_t kept = 0;
  for (const Visit& visit : visits)
  {
    if (kept == 0 || visit.position - visits[kept - 1].position >= rule.rest || rule.rest == 0)
    {
      visits[kept++] = visit;
    }
  }
  visits.resize(kept);
}

std::vector<double> positionsOf(Span<const Visit> visits)
{
  std::vector<double> positions(visits.size());
  std::transform(visits.begin(), visits.end(), positions.begin(), std::mem_fn(&Visit::position));
  return positions;
}

} // namespace ordinal
