#include "Core/Sections/SectionChoice.h"

#include "Plain/Error.h"

namespace ordinal
{

std::vector<Partition> partitionsChosen(const SectionChoice& choice, const PartitionList& list,
                                        const Spelling& spelling)
{
  if (list.partitions.empty())
  {
    throw Error("The input has no valid window. Put this filter before the embedding.");
  }
  std::vector<Partition> chosen = list.partitions;
  std::stable_sort(chosen.begin(), chosen.end(), [](auto& a, auto& b) { return a.rank < b.rank; });
  if (choice.kind == SectionChoice::ByPattern)
  {
    const PartitionId id = parsePattern(choice.pattern, spelling.order, spelling.ranking);
    if (!list.find(id))
    {
      throw Error("Pattern ", spelling(id),
                  " never occurs in this series. Choose one from the table of a "
                  "PartitionEntropyFilter.");
    }
    return {*list.find(id)};
  }
  if (choice.kind == SectionChoice::ByRank || choice.kind == SectionChoice::ByLevel)
  {
    const bool byRank = choice.kind == SectionChoice::ByRank;
    const char* property = byRank ? "Rank" : "Level";
    const int wanted = byRank ? choice.rank : choice.level;
    const auto member = byRank ? &Partition::rank : &Partition::level;
    if (chosen.back().rank == 0)
    {
      throw Error("Sections by ", property,
                  " need ranked partitions. Put a PartitionEntropyFilter upstream.");
    }
    requireRange(property, wanted, 1, chosen.back().*member);
    chosen.erase(std::remove_if(chosen.begin(), chosen.end(),
                                [&](const Partition& seen) { return seen.*member != wanted; }),
                 chosen.end());
  }
  return chosen;
}

std::vector<Partition> crossedByMost(const std::vector<Partition>& sections, Index cycles)
{
  Index most = 0;
  for (const Partition& section : sections)
  {
    most = std::max(most, section.entrances);
  }
  const double wanted = mostCycles * static_cast<double>(cycles);
  const double fewest =
      static_cast<double>(most) >= wanted ? wanted : mostCycles * static_cast<double>(most);
  std::vector<Partition> crossed;
  std::copy_if(sections.begin(), sections.end(), std::back_inserter(crossed),
               [&](const Partition& section)
               { return static_cast<double>(section.entrances) >= fewest; });
  return crossed;
}

} // namespace ordinal
