#include "Core/Sections/Visits.h"

#include "Core/Ordinal/IdTable.h"
#include "Core/Ordinal/Runs.h"
#include "Core/Sections/Crossing.h"
#include "Core/Signal/Interpolation.h"
#include "Plain/Memory.h"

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
    return {sample, segment, observable[sample], time[sample], static_cast<double>(sample)};
  }

  Visit at(Index sample, Index segment, Instant instant) const
  {
    const double start = time[instant.from];
    return {sample, segment, Interpolant(observable, instant.from)(instant.share),
            start + instant.share * (time[instant.from + 1] - start),
            static_cast<double>(instant.from) + instant.share};
  }

  Samples signal;
  Samples observable;
  Samples time;
};

/// A finite sample x[i], with `memory` samples to both sides. x[0] is sample `first` of the series.
struct Surroundings
{
  Span<const double> x;
  Index i;
  Index first;
  Index memory;
};

/// The section that is crossed wherever `eventAt(probe, surroundings)` gives a visit.
template <class EventAt>
Visits eventsOf(const Probe& probe, Index memory, const EventAt& eventAt)
{
  constexpr Index gap = -1; // Marks an event that is no visit.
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
      if (!isFinite(x[i]))
      {
        events.insert(events.end(), isFinite(x[i - 1]) ? 1 : 0, {gap});
      }
      else if (const auto visit = eventAt(wider, {x, i, around.begin, memory}))
      {
        events.push_back(*visit);
      }
    }
  };

  Visits visits;
  Index segment = 0;
  const Index length = std::max(Work::chunk, memory);
  for (Visit event : piece.processes->joinOnFirst(piece.collect<Visit>(search, length)))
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

} // namespace

Visits entrancesTo(Span<const Partition> sections, const PatternSequence& parts,
                   Span<const Index> gaps, const Probe& probe)
{
  struct Passage
  {
    Index section;
    Visit visit;
  };
  IdTable wanted;
  Index expected = 0; // Room that is never touched costs nothing.
  for (const Partition& section : sections)
  {
    wanted.add(section.id);
    expected = std::min(expected + section.entrances, parts.piece.own.size());
  }
  const Window& window = parts.window;
  const WiderProbe wider(probe, probe.interpolated ? window.span() + window.stride : 0);
  const auto search = [&](Range chunk, std::vector<Passage>& passages)
  {
    // The passages are found first and measured after, so that their reads from memory overlap.
    if (passages.capacity() == 0)
    {
      passages = roomFor<Passage>(expected);
    }
    const std::size_t first = passages.size();
    const auto ids = parts.piece.slice(parts.ids, chunk);
    const auto marks = parts.piece.slice(parts.isEntrance, chunk);
    Runs::of(ids, sections.size() == 1 ? &sections[0].id : nullptr)
        .forEach(
            [&, sectionOf = wanted.finder()](Range run)
            {
              const Index section = sectionOf(ids[run.begin]);
              if (section >= 0 && marks[run.begin] != 0)
              {
                wider.observable.prefetch(chunk.begin + run.begin);
                wider.time.prefetch(chunk.begin + run.begin);
                passages.push_back({section, {chunk.begin + run.begin}});
              }
            });
    for (std::size_t k = first; k < passages.size(); ++k)
    {
      Visit& visit = passages[k].visit;
      const Index i = visit.sample;
      const Index segment = segmentOf(gaps, i);
      visit = !probe.interpolated
                  ? wider.at(i, segment)
                  : wider.at(i, segment,
                             crossingOf(wider.signal, window, i,
                                        std::max<PartitionId>(parts.idAt(i - window.stride), 0),
                                        parts.idAt(i)));
    }
  };
  const auto passages = parts.piece.processes->joinOnFirst(parts.piece.collect<Passage>(search));

  Visits visits{roomFor<Visit>(passages.size()), std::vector<Index>(sections.size() + 1)};
  visits.all.resize(passages.size());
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
  const auto peak = [&](const WiderProbe& wider, const Surroundings& at) -> std::optional<Visit>
  {
    const auto found = peakAt(at.x, at.i, sign, prominence, at.memory);
    if (!found)
    {
      return std::nullopt;
    }
    const Peak top{at.first + found->first, at.first + found->last};
    Visit visit = wider.at(top.middle(), 0);
    if (probe.interpolated)
    {
      const double clipped = visit.value;
      visit = wider.at(top.middle(), 0, summitOf(wider.signal, top, sign));
      visit.value = top.last - top.first > 1 ? clipped : visit.value;
    }
    return visit;
  };
  return eventsOf(probe, memory, peak);
}

Visits passagesThrough(const Probe& probe, const Threshold& threshold, Index memory)
{
  const auto passage = [&](const WiderProbe& wider, const Surroundings& at) -> std::optional<Visit>
  {
    const double sign = at.x[at.i] > at.x[at.i - 1] ? 1 : -1;
    if (threshold.direction == (sign > 0 ? Threshold::Falling : Threshold::Rising) ||
        !passesAt(at.x, at.i, sign, threshold.level, threshold.hysteresis, at.memory))
    {
      return std::nullopt;
    }
    const Index sample = at.first + at.i;
    if (!probe.interpolated)
    {
      return wider.at(sample, 0);
    }
    const Interpolant curve(wider.signal, sample - 1);
    return wider.at(sample, 0,
                    {sample - 1, rootOf([&](double share)
                                        { return sign * (curve(share) - threshold.level); })});
  };
  return eventsOf(probe, memory, passage);
}

Visits everySample(const Probe& probe)
{
  return eventsOf(probe, 1,
                  [](const WiderProbe& wider, const Surroundings& at)
                  { return std::optional(wider.at(at.first + at.i, 0)); });
}

} // namespace ordinal
