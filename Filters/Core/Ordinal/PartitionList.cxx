#include "Core/Ordinal/PartitionList.h"

#include "Core/Ordinal/IdTable.h"
#include "Core/Ordinal/Runs.h"

namespace ordinal
{
namespace
{

struct Findings
{
  IdTable table;
  std::vector<Partition> partitions;
  std::vector<Index> gaps;
};

int numberAt(const Samples* values, Index i)
{
  return values ? static_cast<int>(std::max(0.0, (*values)[i])) : 0;
}

} // namespace

const Partition* PartitionList::find(PartitionId id) const
{
  const auto found = std::partition_point(partitions.begin(), partitions.end(),
                                          [&](const Partition& seen) { return seen.id < id; });
  return found != partitions.end() && found->id == id ? &*found : nullptr;
}

PartitionList listPartitions(const PatternSequence& parts, const Samples* ranks,
                             const Samples* levels)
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

  PartitionList list;
  std::vector<Partition> all;
  for (const Findings& found : piece.accumulate(Findings(), search))
  {
    all.insert(all.end(), found.partitions.begin(), found.partitions.end());
    list.gaps.insert(list.gaps.end(), found.gaps.begin(), found.gaps.end());
  }
  list.gaps = piece.processes->joinOnAll(std::move(list.gaps));
  all = piece.processes->joinOnAll(std::move(all));
  std::sort(all.begin(), all.end(),
            [](const Partition& a, const Partition& b) { return a.id < b.id; });
  for (const Partition& seen : all)
  {
    if (!list.partitions.empty() && list.partitions.back().id == seen.id)
    {
      list.partitions.back().entrances += seen.entrances;
    }
    else
    {
      list.partitions.push_back(seen);
    }
  }
  return list;
}

} // namespace ordinal
