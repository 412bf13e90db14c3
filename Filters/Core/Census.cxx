#include "Core/Census.h"

#include "Core/IdTable.h"
#include "Core/Scans.h"

namespace ordinal
{
namespace
{

struct Findings
{
  IdTable table;
  std::vector<Seen> partitions;
  std::vector<Index> gaps;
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
    const auto ids = piece.slice(parts.ids, chunk);
    const auto marks = piece.slice(parts.isEntrance, chunk);
    bool broken = false;
    Runs::of(ids).forEach(
        [&](Range run)
        {
          const PartitionId id = ids[run.begin];
          if (id < 0)
          {
            broken = true;
            return;
          }
          const Index number = found.table.add(id);
          if (number == static_cast<Index>(found.partitions.size()))
          {
            const Index i = chunk.begin + run.begin;
            found.partitions.push_back({id, 0, numberAt(ranks, i), numberAt(levels, i)});
          }
          found.partitions[number].entrances += marks[run.begin] != 0 ? 1 : 0;
        });
    for (Index i = nextMultiple(chunk.begin, stride); broken && i < chunk.end; i += stride)
    {
      if (parts.idAt(i) < 0 && parts.idAt(i - stride) >= 0)
      {
        found.gaps.push_back(i);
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
