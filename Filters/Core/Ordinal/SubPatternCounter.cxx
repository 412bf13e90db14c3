#include "Core/Ordinal/SubPatternCounter.h"

#include "Core/Ordinal/FastEncoder.h"
#include "Core/Ordinal/Runs.h"

#include <cstring>

namespace ordinal
{
namespace
{

void countInto(Span<const PartitionId> ids, int order, std::map<PartitionId, Index>& counts)
{
  constexpr int bits = 10;
  constexpr Index most = (1 << bits) - 1;
  if (order > 3)
  {
    for (const PartitionId id : ids)
    {
      counts[id] += id == noWindow ? 0 : 1;
    }
    return;
  }
  // Neighbours mostly share a pattern, and would wait for each other on a counter in memory. Six
  // counters fit in one register.
  constexpr std::uint64_t ones[] = {
      0, 1, 1 << bits, 1 << 2 * bits, 1 << 3 * bits, 1ULL << 4 * bits, 1ULL << 5 * bits};
  for (Index first = 0; first < ids.size(); first += most)
  {
    std::uint64_t packed = 0;
    for (const PartitionId id : ids.subspan(first, std::min(most, ids.size() - first)))
    {
      packed += ones[id + 1];
    }
    for (PartitionId id = 0; packed != 0; ++id, packed >>= bits)
    {
      counts[id] += static_cast<Index>(packed & most);
    }
  }
}

} // namespace

SubPatternCounter::SubPatternCounter(const Window& subWindow) : subWindow_(subWindow) {}

inline SubPatternCounter::Entry& SubPatternCounter::entryOf(PartitionId id)
{
  Index number = table_.find(id);
  if (number < 0)
  {
    number = table_.add(id);
    entries_.emplace_back().id = id;
  }
  return entries_[number];
}

SubPatternCounter::Counted& SubPatternCounter::countedOf(Entry& entry)
{
  if (entry.counted < 0)
  {
    entry.counted = static_cast<Index>(counted_.size());
    counted_.emplace_back();
  }
  return counted_[entry.counted];
}

void SubPatternCounter::append(Entry& entry, Span<const double> values)
{
  const Index needed = entry.pending + values.size();
  if (needed > static_cast<Index>(entry.buffer.size()))
  {
    entry.buffer.resize(2 * needed);
  }
  std::copy(values.begin(), values.end(), entry.buffer.begin() + entry.pending);
  entry.pending = needed;
}

void SubPatternCounter::flush(Entry& entry, Index spared)
{
  const Index count = entry.pending - subWindow_.span() - spared;
  if (count <= 0)
  {
    return;
  }
  const Span<double> pending(entry.buffer.data(), entry.pending);
  Counted& counted = countedOf(entry);
  if (counted.values == 0)
  {
    counted.head.assign(pending.begin(), pending.begin() + subWindow_.span());
  }
  scratch_.resize(std::max<std::size_t>(scratch_.size(), count));
  const Span<PartitionId> patterns(scratch_.data(), count);
  encodeFast(pending, subWindow_, patterns);
  countInto(patterns, subWindow_.order, counted.patterns);
  counted.values += count;
  std::copy(pending.begin() + count, pending.end(), pending.begin());
  entry.pending -= count;
}

void SubPatternCounter::add(Span<const double> x, Span<const PartitionId> ids,
                            Span<const std::uint8_t> isEntrance)
{
  constexpr Index block = 8;
  const Index full = 900 + 2 * subWindow_.span();
  const auto addRun = [&](Range run)
  {
    if (ids[run.begin] < 0)
    {
      return;
    }
    Entry& entry = entryOf(ids[run.begin]);
    entry.entrances += isEntrance[run.begin] != 0 ? 1 : 0;
    const Index size = run.end - run.begin;
    // Copying a whole block, where there is room, spares the branches on a short run's length.
    if (size <= block && run.begin + block <= x.size() &&
        entry.pending + block <= static_cast<Index>(entry.buffer.size()))
    {
      std::memcpy(&entry.buffer[entry.pending], &x[run.begin], block * sizeof(double));
      entry.pending += size;
    }
    else
    {
      append(entry, x.subspan(run.begin, size));
    }
    if (entry.pending > full)
    {
      flush(entry, 1);
    }
  };
  Runs::of(ids).forEach(addRun);
}

std::vector<double> SubPatternCounter::packed() const
{
  std::vector<double> numbers;
  const auto put = [&](auto... values) { (numbers.push_back(static_cast<double>(values)), ...); };
  const Counted none;
  for (const Entry& entry : entries_)
  {
    const Counted& counted = entry.counted < 0 ? none : counted_[entry.counted];
    put(entry.id, entry.entrances, counted.values);
    if (counted.values > 0)
    {
      numbers.insert(numbers.end(), counted.head.begin(), counted.head.end());
      put(counted.patterns.size());
      for (const auto& [pattern, count] : counted.patterns)
      {
        put(pattern, count);
      }
    }
    put(entry.pending);
    numbers.insert(numbers.end(), entry.buffer.begin(), entry.buffer.begin() + entry.pending);
  }
  return numbers;
}

void SubPatternCounter::join(Span<const double> packed)
{
  const double* at = packed.begin();
  const auto take = [&] { return static_cast<Index>(*at++); };
  const auto takeValues = [&](Entry& entry, Index count)
  {
    append(entry, {at, count});
    at += count;
  };
  while (at != packed.end())
  {
    Entry& entry = entryOf(take());
    entry.entrances += take();
    if (const Index values = take(); values > 0)
    {
      // The later stretch's head completes all that is pending here, and is counted there.
      takeValues(entry, subWindow_.span());
      flush(entry, 0);
      Counted& counted = countedOf(entry);
      if (counted.values == 0)
      {
        counted.head.assign(entry.buffer.begin(), entry.buffer.begin() + entry.pending);
      }
      entry.pending = 0;
      counted.values += values;
      for (Index patterns = take(); patterns > 0; --patterns)
      {
        const PartitionId pattern = take();
        counted.patterns[pattern] += take();
      }
    }
    takeValues(entry, take());
  }
}

SubPatternCounter::Counts SubPatternCounter::finish(Index k)
{
  Entry& entry = entries_[k];
  flush(entry, 1);
  Counts counts{entry.id, entry.pending, entry.entrances, {}};
  if (entry.counted >= 0)
  {
    const Counted counted = std::move(counted_[entry.counted]);
    counts.occurrences += counted.values;
    for (const auto& [pattern, count] : counted.patterns)
    {
      if (count > 0)
      {
        counts.patterns.push_back(count);
      }
    }
    std::sort(counts.patterns.begin(), counts.patterns.end());
  }
  return counts;
}

} // namespace ordinal
