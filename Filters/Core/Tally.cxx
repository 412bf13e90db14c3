#include "Core/Tally.h"

#include "Core/FastEncoder.h"

namespace ordinal
{
namespace
{

void countInto(Span<const PartitionId> ids, int order, std::map<PartitionId, Index>& counts)
{
  constexpr PartitionId few = 24;
  if (factorial(order) > few)
  {
    for (const PartitionId id : ids)
    {
      counts[id] += id == noWindow ? 0 : 1;
    }
    return;
  }
  // Neighbours mostly share a pattern, and would wait for each other on one counter.
  constexpr Index lanes = 4;
  Index some[lanes][few + 1] = {};
  for (Index k = 0; k < ids.size(); ++k)
  {
    ++some[k & (lanes - 1)][ids[k] + 1];
  }
  for (PartitionId id = 0; id < factorial(order); ++id)
  {
    for (const auto& lane : some)
    {
      if (lane[id + 1] > 0)
      {
        counts[id] += lane[id + 1];
      }
    }
  }
}

} // namespace

Tally::Tally(const Window& subWindow) : subWindow_(subWindow) {}

inline Tally::Entry& Tally::entryOf(PartitionId id)
{
  Index number = table_.find(id);
  if (number < 0)
  {
    number = table_.add(id);
    entries_.emplace_back().id = id;
  }
  return entries_[number];
}

Tally::Counted& Tally::countedOf(Entry& entry)
{
  if (entry.counted < 0)
  {
    entry.counted = static_cast<Index>(counted_.size());
    counted_.emplace_back();
  }
  return counted_[entry.counted];
}

void Tally::flush(Entry& entry, Index spared)
{
  auto& pending = entry.pending;
  const Index count = static_cast<Index>(pending.size()) - subWindow_.span() - spared;
  if (count <= 0)
  {
    return;
  }
  Counted& counted = countedOf(entry);
  if (counted.values == 0)
  {
    counted.head.assign(pending.begin(), pending.begin() + subWindow_.span());
  }
  scratch_.resize(count);
  encodeFast(pending, subWindow_, scratch_);
  countInto(scratch_, subWindow_.order, counted.patterns);
  counted.values += count;
  pending.erase(pending.begin(), pending.begin() + count);
}

void Tally::add(Span<const double> x, Span<const PartitionId> ids,
                Span<const std::uint8_t> isEntrance)
{
  const auto full = static_cast<std::size_t>(511 + 2 * subWindow_.span());
  for (Index i = 0; i < ids.size(); ++i)
  {
    if (ids[i] >= 0)
    {
      Entry& entry = entryOf(ids[i]);
      entry.entrances += isEntrance[i] != 0 ? 1 : 0;
      entry.pending.push_back(x[i]);
      if (entry.pending.size() > full)
      {
        flush(entry, 1);
      }
    }
  }
}

std::vector<double> Tally::packed() const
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
    put(entry.pending.size());
    numbers.insert(numbers.end(), entry.pending.begin(), entry.pending.end());
  }
  return numbers;
}

void Tally::join(Span<const double> packed)
{
  const double* at = packed.begin();
  const auto take = [&] { return static_cast<Index>(*at++); };
  const auto append = [&](Entry& entry, Index count)
  {
    entry.pending.insert(entry.pending.end(), at, at + count);
    at += count;
  };
  while (at != packed.end())
  {
    Entry& entry = entryOf(take());
    entry.entrances += take();
    if (const Index values = take(); values > 0)
    {
      // The later stretch's head completes all that is pending here, and is counted there.
      append(entry, subWindow_.span());
      flush(entry, 0);
      Counted& counted = countedOf(entry);
      if (counted.values == 0)
      {
        counted.head = entry.pending;
      }
      entry.pending.clear();
      counted.values += values;
      for (Index patterns = take(); patterns > 0; --patterns)
      {
        const PartitionId pattern = take();
        counted.patterns[pattern] += take();
      }
    }
    append(entry, take());
  }
}

Tally::Counts Tally::finish(Index k)
{
  Entry& entry = entries_[k];
  flush(entry, 1);
  Counts counts{entry.id, static_cast<Index>(entry.pending.size()), entry.entrances, {}};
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
