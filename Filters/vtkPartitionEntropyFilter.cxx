#include "vtkPartitionEntropyFilter.h"

#include "Arrays.h"
#include "Core/Entropy.h"
#include "Core/Error.h"
#include "Core/Levels.h"
#include "Names.h"
#include "Partitioned.h"
#include "Signal.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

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

void annotate(vtkDataObject* series, const Grouping& groups, const Levels& levels)
{
  const Index size = lengthOf(series);
  const auto rank = addArray<vtkIntArray>(attributesOf(series), names::entropyRank, size);
  const auto level = addArray<vtkIntArray>(attributesOf(series), names::entropyLevel, size);
  std::fill(rank.begin(), rank.end(), 0);
  std::fill(level.begin(), level.end(), 0);
  for (Index k = 0; k < groups.size(); ++k)
  {
    const Index group = levels.bestFirst[k];
    for (const Index sample : groups.samplesOf(group))
    {
      rank[sample] = static_cast<int>(k + 1);
      level[sample] = levels.level[group];
    }
  }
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

void vtkPartitionEntropyFilter::ExecuteBlock(vtkDataObject* series,
                                             const std::vector<vtkDataObject*>& outputs)
{
  const Partitioned parts(series);
  this->Warn(parts.warning);
  const Signal signal = Signal::choose(series, {}, 0, {});
  const Grouping groups = groupByPartition(parts.ids);
  const auto partitions = partitionEntropies(signal.ordered(), groups, parts.isEntrance,
                                             {this->SubOrder, this->SubDelay, 1});
  const Levels byWindows = levelsOf(partitions, &PartitionEntropy::weighted, this->LevelGap);
  const Levels byEntrances =
      levelsOf(partitions, &PartitionEntropy::weightedTransition, this->LevelGap);
  const Levels& chosen = this->RankBy == WeightedEntropy ? byWindows : byEntrances;
  annotate(outputs[0], groups, chosen);

  vtkFieldData* table = attributesOf(outputs[1]);
  const Index rows = groups.size();
  const auto at = [&](Index row) { return chosen.bestFirst[row]; };
  const auto of = [&](auto member)
  { return [&, member](Index row) { return partitions[at(row)].*member; }; };
  const auto levelIn = [&](const Levels& levels)
  { return [&](Index row) { return levels.level[at(row)]; }; };

  addColumn<vtkIdTypeArray>(table, names::partitionId, rows,
                            [&](Index row) { return groups.ids[at(row)]; });
  addColumn<vtkStringArray>(
      table, names::pattern, rows,
      [&](Index row)
      { return patternText(groups.ids[at(row)], parts.window.order, parts.ranking); });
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
  outputs[1]->GetFieldData()->ShallowCopy(series->GetFieldData());
}
