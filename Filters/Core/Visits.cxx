#include "Core/Visits.h"

#include "Core/Crossing.h"
#include "Core/IdTable.h"
#include "Core/Interpolation.h"
#include "Core/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

/// A Probe that can read beyond the piece.
struct WiderProbe
{
  WiderProbe(const Probe& probe, Index reach)
      : signal(probe.signal.reaching(reach + Interpolant::reach)),
        observable(probe.observable.reaching(reach + Interpolant::reach)),
        time(probe.time.reaching(reach + Interpolant::reach))
  {
  }

  Visit at(Index sample, Index segment) const
  {
    return {sample, segment, observable[sample], time[sample]};
  }

  Visit at(Index sample, Index segment, Instant instant) const
  {
    const double start = time[instant.from];
    return {sample, segment, Interpolant(observable, instant.from)(instant.share),
            start + instant.share * (time[instant.from + 1] - start)};
  }

  Samples signal;
  Samples observable;
  Samples time;
};

} // namespace

Visits entrancesTo(Span<const Seen> sections, const Partitions& parts, Span<const Index> gaps,
                   const Probe& probe)
{
  struct Passage
  {
    Index section;
    Visit visit;
  };
  IdTable wanted;
  for (const Seen& section : sections)
  {
    wanted.add(section.id);
  }
  const Window& window = parts.window;
  const WiderProbe wider(probe, probe.interpolated ? window.span() + window.stride : 0);
  const auto search = [&](Range chunk, std::vector<Passage>& passages)
  {
    std::vector<Index> scratch;
    for (const Index i : parts.entrancesIn(chunk, scratch))
    {
      const PartitionId id = parts.idAt(i);
      const Index section = wanted.find(id);
      if (section < 0)
      {
        continue;
      }
      const Index segment = segmentOf(gaps, i);
      const PartitionId previous = std::max<PartitionId>(parts.idAt(i - window.stride), 0);
      passages.push_back(
          {section, probe.interpolated
                        ? wider.at(i, segment, crossingOf(wider.signal, window, i, previous, id))
                        : wider.at(i, segment)});
    }
  };
  const auto passages = parts.piece.ranks->joinOnFirst(parts.piece.collect<Passage>(search));

  Visits visits{std::vector<Visit>(passages.size()), std::vector<Index>(sections.size() + 1)};
  for (const Passage& passage : passages)
  {
    ++visits.starts[passage.section + 1];
  }
  std::partial_sum(visits.starts.begin(), visits.starts.end(), visits.starts.begin());
  std::vector<Index> next = visits.starts;
  for (const Passage& passage : passages)
  {
    visits.all[next[passage.section]++] = passage.visit;
  }
  return visits;
}

Visits peaksOf(const Probe& probe, double sign, double prominence, Index memory)
{
  constexpr Index gap = -1; // Marks an event that is no peak.
  const Piece& piece = probe.signal.piece();
  memory = std::min(memory, piece.size);
  const WiderProbe wider(probe, memory);
  const auto search = [&](Range chunk, std::vector<Visit>& events)
  {
    std::vector<double> scratch;
    const Range around = chunk.widened(memory, memory);
    const auto x = wider.signal.read(around, scratch);
    for (Index i = memory; i < memory + chunk.size(); ++i)
    {
      if (!isFinite(x[i]) && isFinite(x[i - 1]))
      {
        events.push_back({gap});
      }
      else if (const auto found = peakAt(x, i, sign, prominence, memory))
      {
        const Peak peak{around.begin + found->first, around.begin + found->last};
        Visit visit = wider.at(peak.middle(), 0);
        if (probe.interpolated)
        {
          const double clipped = visit.value;
          visit = wider.at(peak.middle(), 0, summitOf(wider.signal, peak, sign));
          visit.value = peak.last - peak.first > 1 ? clipped : visit.value;
        }
        events.push_back(visit);
      }
    }
  };

  Visits visits;
  Index segment = 0;
  const Index length = std::max(Work::chunk, memory);
  for (Visit event : piece.ranks->joinOnFirst(piece.collect<Visit>(search, length)))
  {
    event.segment = segment;
    if (event.sample == gap)
    {
      ++segment;
    }
    else
    {
      visits.all.push_back(event);
    }
  }
  visits.starts = {0, static_cast<Index>(visits.all.size())};
  return visits;
}

} // namespace ordinal
