#include "vtkPartitionEntropyFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/KeptCounts.h"
#include "Bridge/Signal.h"
#include "Bridge/UpstreamPatterns.h"
#include "Core/Ordinal/IdTable.h"
#include "Core/Ordinal/RankedPartitions.h"
#include "Core/Ordinal/Runs.h"
#include "Plain/Error.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>
#include <vtkShortArray.h>
#include <vtkSignedCharArray.h>

using namespace ordinal;

namespace
{

/// Gives each sample the rank that `rankOf` finds for its id, and that rank's level.
template <class Array, class RankOf>
void annotateBy(vtkDataObject* output, const PatternSequence& parts, const RankOf& rankOf,
                const std::vector<int>& levelOfRank)
{
  const auto rank = addArray<Array>(attributesOf(output), names::entropyRank, parts.ids.size());
  const auto level = addArray<Array>(attributesOf(output), names::entropyLevel, parts.ids.size());
  const auto fill = [&](int, Range chunk)
  {
    // Copies, since the compiler must assume that storing a byte changes anything else.
    const auto ids = parts.ids.subspan(chunk.begin, chunk.size());
    Runs::of(ids).forEach(
        [ids, rankOf, levelOf = levelOfRank.data(), toRank = &rank[chunk.begin],
         toLevel = &level[chunk.begin]](Range run)
        {
          const Index number = std::max<Index>(rankOf(ids[run.begin]), 0);
          // Whole blocks spare the branches on a run's length; the next run overwrites the excess.
          constexpr Index block = 16;
          Index i = run.begin;
          for (; i < run.end && i + block <= ids.size(); i += block)
          {
            std::fill_n(toRank + i, block, number);
            std::fill_n(toLevel + i, block, levelOf[number]);
          }
          for (; i < run.end; ++i)
          {
            toRank[i] = number;
            toLevel[i] = levelOf[number];
          }
        });
  };
  parts.piece.work.forEachChunk({0, parts.ids.size()}, Work::chunk, fill);
}

/// Gives each sample its partition's place in `levels`. The samples without a window have rank 0.
template <class Array>
void annotate(vtkDataObject* output, const PatternSequence& parts, const PartitionList& list,
              const Levels& levels)
{
  constexpr std::size_t mostUnused = 8; // An array of all ids is then no larger than a hash table.
  const std::vector<Partition>& partitions = list.partitions;
  std::vector<int> levelOfRank(partitions.size() + 1);
  for (const Partition& partition : partitions)
  {
    levelOfRank[partition.rank] = partition.level;
  }
  const auto ids = static_cast<std::size_t>(partitions.empty() ? 0 : partitions.back().id + 1);
  if (ids <= mostUnused * partitions.size())
  {
    auto ranks = roomFor<int>(ids);
    ranks.resize(ids);
    for (const Partition& partition : partitions)
    {
      ranks[partition.id] = partition.rank;
    }
    const auto rankOf = [ids, of = ranks.data()](PartitionId id)
    { return static_cast<std::size_t>(id) < ids ? of[id] : 0; };
    return annotateBy<Array>(output, parts, rankOf, levelOfRank);
  }
  IdTable ranks;
  ranks.add(noWindow);
  for (const Index k : levels.bestFirst)
  {
    ranks.add(partitions[k].id);
  }
  annotateBy<Array>(output, parts, ranks.finder(), levelOfRank);
}

} // namespace

vtkStandardNewMacro(vtkPartitionEntropyFilter);

vtkPartitionEntropyFilter::vtkPartitionEntropyFilter()
    : vtkOrdinalFilter({Port::Series, Port::Table})
{
}

void vtkPartitionEntropyFilter::Prepare()
{
  requireRange("RankBy", this->RankBy, WeightedTransitionEntropy, WeightedEntropy);
  requireValid(this->GetSettings());
}

RankingSettings vtkPartitionEntropyFilter::GetSettings() const
{
  return {this->RankBy == WeightedEntropy, {this->SubOrder, this->SubDelay, 1}, this->LevelGap};
}

void vtkPartitionEntropyFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const UpstreamPatterns parts(series);
  this->WarnOnce(parts.warning(), series, outputs);
  RankedPartitions ranked =
      rankPartitions(Signal::cleaned(series).ordered(), parts, this->GetSettings());
  const auto& partitions = ranked.entropies;
  const Levels& chosen = ranked.chosen();
  // The narrowest integers that fit keep a long series within 16 bytes a sample.
  const std::size_t most = series.piece.size > (Index{1} << 22) ? partitions.size() : VTK_INT_MAX;
  const auto narrowest = most <= VTK_SIGNED_CHAR_MAX ? annotate<vtkSignedCharArray>
                         : most <= VTK_SHORT_MAX     ? annotate<vtkShortArray>
                                                     : annotate<vtkIntArray>;
  narrowest(outputs[0], parts, ranked.list, chosen);
  keepCounts(outputs[0], std::move(ranked.list));

  vtkFieldData* table = attributesOf(outputs[1]);
  const auto seen = static_cast<Index>(partitions.size());
  const Index rows = series.piece.isFirst() ? seen : 0;
  const auto at = [&](Index row) { return chosen.bestFirst[row]; };
  const auto of = [&](auto member)
  { return [&, member](Index row) { return partitions[at(row)].*member; }; };
  const auto levelIn = [&](const Levels& levels)
  { return [&](Index row) { return levels.level[at(row)]; }; };

  const auto pattern = [&](Index row) { return parts.spelling(partitions[at(row)].id); };
  const Work work = series.piece.work.forItems(rows);
  addColumn<vtkIdTypeArray>(table, names::partitionId, rows, of(&PartitionEntropy::id), work);
  addColumn<vtkStringArray>(table, names::pattern, rows, pattern, work);
  addColumn<vtkIdTypeArray>(table, names::occurrences, rows, of(&PartitionEntropy::occurrences),
                            work);
  addColumn<vtkIdTypeArray>(table, names::entrances, rows, of(&PartitionEntropy::entrances), work);
  addColumn<vtkDoubleArray>(table, names::entropy, rows, of(&PartitionEntropy::entropy), work);
  addColumn<vtkDoubleArray>(table, names::weightedEntropy, rows, of(&PartitionEntropy::weighted),
                            work);
  addColumn<vtkDoubleArray>(table, names::weightedTransitionEntropy, rows,
                            of(&PartitionEntropy::weightedTransition), work);
  addColumn<vtkIntArray>(
      table, names::entropyRank, rows, [](Index row) { return row + 1; }, work);
  addColumn<vtkIntArray>(table, names::entropyLevel, rows, levelIn(chosen), work);
  addColumn<vtkIntArray>(table, names::weightedEntropyLevel, rows, levelIn(ranked.byWindows), work);
  addColumn<vtkIntArray>(table, names::weightedTransitionEntropyLevel, rows,
                         levelIn(ranked.byEntrances), work);
  addColumn<vtkStringArray>(outputs[0]->GetFieldData(), names::patterns,
                            std::min(seen, patternsListed), pattern);
}
