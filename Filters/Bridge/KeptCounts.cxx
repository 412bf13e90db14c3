#include "Bridge/KeptCounts.h"

#include "ArrayNames.h"
#include "Bridge/Kept.h"

namespace ordinal
{
namespace
{

Stamps stampsOfPartitions(vtkDataObject* series)
{
  return {stampOf(series, names::partitionId), stampOf(series, names::isEntrance),
          stampOf(series, names::entropyRank), stampOf(series, names::entropyLevel)};
}

} // namespace

void keepCounts(vtkDataObject* series, PartitionList list)
{
  const auto seen = static_cast<Index>(list.partitions.size());
  keep(series, names::partitions, seen, std::make_shared<PatternCounts>(std::move(list)),
       stampsOfPartitions(series));
}

std::shared_ptr<PatternCounts> keptCounts(vtkDataObject* series)
{
  return kept<PatternCounts>(series, names::partitions, stampsOfPartitions(series));
}

} // namespace ordinal
