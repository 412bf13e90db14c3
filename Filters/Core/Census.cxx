#include "Core/Census.h"

#include "Core/IdTable.h"

#include <functional>
#include <numeric>

namespace ordinal
{
namespace
{

struct Findings
{
  IdTable table;
  std::vector<Seen> partitions;
  std::vector<Index> gaps;
  std::vector<Index> scratch;
};

int numberAt(const Samples* values, Index i)
{
  return values ? static_cast<int>(std::max(0.0, (*values)[i])) : 0;
}

} // namespace

const Seen* Census::find(PartitionId id) const
{
  const auto found = std::partition_point(partitions.begin(), partitions.end(),
                                          [&](const Seen& seen) { return seen.id < id; });
  return found != partitions.end() && found->id == id ? &*found : nullptr;
}

Census takeCensus(const Partitions& parts, const Samples* ranks, const Samples* levels)
{
  const Piece& piece = parts.piece;
  const Index stride = parts.window.stride;
  const auto search = [&](Range chunk, Findings& found)
  {
    const auto see = [&](Index i, Index entrances)
    {
      const PartitionId id = parts.idAt(i);
      const Index number = found.table.add(id);
      if (number == static_cast<Index>(found.partitions.size()))
      {
        found.partitions.push_back({id, 0, numberAt(ranks, i), numberAt(levels, i)});
      }
      found.partitions[number].entrances += entrances;
    };
    // Every partition is either entered, or is where the series starts or resumes after a gap.
    const auto ids = piece.slice(parts.ids, chunk);
    const bool broken = std::accumulate(ids.begin(), ids.end(), parts.idAt(chunk.begin - stride),
                                        std::bit_or<>()) < 0;
    for (Index i = nextMultiple(chunk.begin, stride); broken && i < chunk.end; i += stride)
    {
      const bool valid = parts.idAt(i) >= 0;
      const bool wasValid = parts.idAt(i - stride) >= 0;
      if (valid && !wasValid)
      {
        see(i, 0);
      }
      else if (wasValid && !valid)
      {
        found.gaps.push_back(i);
      }
    }
    for (const Index i : parts.entrancesIn(chunk, found.scratch))
    {
      if (parts.idAt(i) >= 0)
      {
        see(i, 1);
      }
    }
  };

  Census census;
  std::vector<Seen> all;
  for (const Findings& found : piece.accumulate(Findings(), search))
  {
    all.insert(all.end(), found.partitions.begin(), found.partitions.end());
    census.gaps.insert(census.gaps.end(), found.gaps.begin(), found.gaps.end());
  }
  census.gaps = piece.ranks->joinOnAll(std::move(census.gaps));
  all = piece.ranks->joinOnAll(std::move(all));
  std::sort(all.begin(), all.end(), [](const Seen& a, const Seen& b) { return a.id < b.id; });
  for (const Seen& seen : all)
  {
    if (!census.partitions.empty() && census.partitions.back().id == seen.id)
    {
      census.partitions.back().entrances += seen.entrances;
    }
    else
    {
      census.partitions.push_back(seen);
    }
  }
  return census;
}

} // namespace ordinal
