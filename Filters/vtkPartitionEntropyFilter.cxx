#include "vtkPartitionEntropyFilter.h"

#include "Arrays.h"
#include "Core/Entropy.h"
#include "Core/Error.h"
#include "Core/IdTable.h"
#include "Core/Levels.h"
#include "Core/Scans.h"
#include "KnownCensus.h"
#include "Names.h"
#include "Partitioned.h"
#include "Signal.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>
#include <vtkShortArray.h>
#include <vtkSignedCharArray.h>

using namespace ordinal;

namespace
{

Levels levelsOf(const std::vector<PartitionEntropy>& partitions, double PartitionEntropy::*measure,
                double gap)
{
  std::vector<double> values(partitions.size());
  std::transform(partitions.begin(), partitions.end(), values.begin(),
                 [&](const PartitionEntropy& partition) { return partition.*measure; });
  return rankIntoLevels(values, gap);
}

/// Gives each sample its partition's place in `levels`.
template <class Array>
void annotate(vtkDataObject* output, const Partitions& parts,
              const std::vector<PartitionEntropy>& partitions, const Levels& levels)
{
  // Number 0 is for the samples without a window, so a partition's number is its rank.
  IdTable ranks;
  ranks.add(noWindow);
  std::vector<int> levelOfRank{0};
  for (const Index k : levels.bestFirst)
  {
    ranks.add(partitions[k].id);
    levelOfRank.push_back(levels.level[k]);
  }
  const auto rank = addArray<Array>(attributesOf(output), names::entropyRank, parts.ids.size());
  const auto level = addArray<Array>(attributesOf(output), names::entropyLevel, parts.ids.size());
  const auto fill = [&](int, Range chunk)
  {
    // Copies, since the compiler must assume that storing a byte changes anything else.
    const auto ids = parts.ids.subspan(chunk.begin, chunk.size());
    Runs::of(ids).forEach(
        [ids, rankOf = ranks.finder(), levelOf = levelOfRank.data(), toRank = &rank[chunk.begin],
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

Census censusOf(const Partitions& parts, const std::vector<PartitionEntropy>& partitions,
                const Levels& levels)
{
  Census census{std::vector<Seen>(partitions.size()), {}};
  Index windows = 0;
  int rank = 0;
  for (const Index k : levels.bestFirst)
  {
    census.partitions[k] = {partitions[k].id, partitions[k].entrances, ++rank, levels.level[k]};
    windows += partitions[k].occurrences;
  }
  // When every window is valid, the only gap is the end, which no return reaches across anyway.
  if (windows != (parts.piece.size - parts.window.span() - 1) / parts.window.stride + 1)
  {
    census.gaps = takeCensus(parts, nullptr, nullptr).gaps;
  }
  return census;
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
  requireRange("SubOrder", this->SubOrder, 2, maximumOrder);
  requireAtLeast("SubDelay", this->SubDelay, 1);
  if (!(this->LevelGap >= 0 && this->LevelGap <= 1))
  {
    throw Error("LevelGap is ", this->LevelGap, ". Set it between 0 and 1.");
  }
}

void vtkPartitionEntropyFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const Partitioned parts(series);
  this->Warn(parts.warning());
  const auto partitions = partitionEntropies(Signal::cleaned(series).ordered(), parts,
                                             {this->SubOrder, this->SubDelay, 1});
  const Levels byWindows = levelsOf(partitions, &PartitionEntropy::weighted, this->LevelGap);
  const Levels byEntrances =
      levelsOf(partitions, &PartitionEntropy::weightedTransition, this->LevelGap);
  const Levels& chosen = this->RankBy == WeightedEntropy ? byWindows : byEntrances;
  // The narrowest integers that fit keep a long series within 16 bytes a sample.
  const std::size_t most = series.piece.size > (Index{1} << 22) ? partitions.size() : VTK_INT_MAX;
  const auto narrowest = most <= VTK_SIGNED_CHAR_MAX ? annotate<vtkSignedCharArray>
                         : most <= VTK_SHORT_MAX     ? annotate<vtkShortArray>
                                                     : annotate<vtkIntArray>;
  narrowest(outputs[0], parts, partitions, chosen);
  keepCensus(outputs[0], censusOf(parts, partitions, chosen));

  vtkFieldData* table = attributesOf(outputs[1]);
  const auto seen = static_cast<Index>(partitions.size());
  const Index rows = series.piece.isFirst() ? seen : 0;
  const auto at = [&](Index row) { return chosen.bestFirst[row]; };
  const auto of = [&](auto member)
  { return [&, member](Index row) { return partitions[at(row)].*member; }; };
  const auto levelIn = [&](const Levels& levels)
  { return [&](Index row) { return levels.level[at(row)]; }; };

  const auto pattern = [&](Index row) { return parts.spelling(partitions[at(row)].id); };
  addColumn<vtkIdTypeArray>(table, names::partitionId, rows, of(&PartitionEntropy::id));
  addColumn<vtkStringArray>(table, names::pattern, rows, pattern);
  addColumn<vtkIdTypeArray>(table, names::occurrences, rows, of(&PartitionEntropy::occurrences));
  addColumn<vtkIdTypeArray>(table, names::entrances, rows, of(&PartitionEntropy::entrances));
  addColumn<vtkDoubleArray>(table, names::entropy, rows, of(&PartitionEntropy::entropy));
  addColumn<vtkDoubleArray>(table, names::weightedEntropy, rows, of(&PartitionEntropy::weighted));
  addColumn<vtkDoubleArray>(table, names::weightedTransitionEntropy, rows,
                            of(&PartitionEntropy::weightedTransition));
  addColumn<vtkIntArray>(table, names::entropyRank, rows, [](Index row) { return row + 1; });
  addColumn<vtkIntArray>(table, names::entropyLevel, rows, levelIn(chosen));
  addColumn<vtkIntArray>(table, names::weightedEntropyLevel, rows, levelIn(byWindows));
  addColumn<vtkIntArray>(table, names::weightedTransitionEntropyLevel, rows, levelIn(byEntrances));
  addColumn<vtkStringArray>(outputs[0]->GetFieldData(), names::patterns,
                            std::min(seen, patternsListed), pattern);
}
