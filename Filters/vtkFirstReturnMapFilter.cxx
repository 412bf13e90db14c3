#include "vtkFirstReturnMapFilter.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Grouping.h"
#include "Names.h"
#include "Partitioned.h"
#include "ReturnMapOutput.h"
#include "Signal.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

#include <numeric>

using namespace ordinal;

namespace
{

/// Each partition's rank or level, as the array `name` has it; empty without that array.
std::vector<int> byPartition(vtkDataObject* series, const char* name, const Grouping& groups)
{
  std::vector<int> values;
  auto* array = vtkIntArray::SafeDownCast(attributesOf(series)->GetArray(name));
  if (array && array->GetNumberOfValues() == lengthOf(series))
  {
    for (Index group = 0; group < groups.size(); ++group)
    {
      values.push_back(array->GetValue(groups.samplesOf(group)[0]));
    }
  }
  return values;
}

} // namespace

vtkStandardNewMacro(vtkFirstReturnMapFilter);

vtkFirstReturnMapFilter::vtkFirstReturnMapFilter() : vtkOrdinalFilter({Port::PolyData, Port::Table})
{
}

void vtkFirstReturnMapFilter::Prepare()
{
  requireRange("Sections", this->Sections, All, ByLevel);
  requireAtLeast("Iterate", this->Iterate, 1);
}

std::vector<vtkIdType> vtkFirstReturnMapFilter::ChooseSections(const Partitioned& parts,
                                                               const Grouping& groups,
                                                               const std::vector<int>& ranks,
                                                               const std::vector<int>& levels) const
{
  if (this->Sections == ByPattern)
  {
    const PartitionId id = parsePattern(this->Pattern, parts.window.order, parts.ranking);
    const auto found = std::lower_bound(groups.ids.begin(), groups.ids.end(), id);
    if (found == groups.ids.end() || *found != id)
    {
      throw Error("Pattern ", patternText(id, parts.window.order, parts.ranking),
                  " never occurs in this series. Choose one from the table of a "
                  "PartitionEntropyFilter.");
    }
    return {found - groups.ids.begin()};
  }

  std::vector<vtkIdType> chosen(groups.size());
  std::iota(chosen.begin(), chosen.end(), 0);
  if (this->Sections != All)
  {
    const bool byRank = this->Sections == ByRank;
    const char* property = byRank ? "Rank" : "Level";
    const int wanted = byRank ? this->Rank : this->Level;
    const auto& values = byRank ? ranks : levels;
    if (values.empty())
    {
      throw Error("Sections by ", property,
                  " need ranked partitions. Put a PartitionEntropyFilter upstream.");
    }
    requireRange(property, wanted, 1, *std::max_element(values.begin(), values.end()));
    chosen.erase(std::remove_if(chosen.begin(), chosen.end(),
                                [&](Index group) { return values[group] != wanted; }),
                 chosen.end());
  }
  if (!ranks.empty())
  {
    std::stable_sort(chosen.begin(), chosen.end(),
                     [&](Index a, Index b) { return ranks[a] < ranks[b]; });
  }
  return chosen;
}

void vtkFirstReturnMapFilter::ExecuteBlock(vtkDataObject* series,
                                           const std::vector<vtkDataObject*>& outputs)
{
  const Partitioned parts(series);
  this->Warn(parts.warning);
  const Signal observable =
      Signal::choose(series, this->SelectedArray(), this->Component, {}, "Observable");
  const Clock clock(series);
  const Grouping groups = groupByPartition(parts.ids);
  const auto gaps = gapStarts(parts.ids, parts.window.stride);
  const auto ranks = byPartition(series, names::entropyRank, groups);
  const auto levels = byPartition(series, names::entropyLevel, groups);

  ReturnMaps maps;
  maps.ranked = !ranks.empty() && !levels.empty();
  const auto chosen = this->ChooseSections(parts, groups, ranks, levels);
  maps.sections.reserve(chosen.size());
  std::vector<Visit> visits;
  for (const Index group : chosen)
  {
    visits.clear();
    for (const Index sample : groups.samplesOf(group))
    {
      if (parts.isEntrance[sample] != 0)
      {
        visits.push_back(
            {sample, segmentOf(gaps, sample), observable.values()[sample], clock.at(sample)});
      }
    }
    const auto first = static_cast<Index>(maps.returns.size());
    appendReturns(visits, this->Iterate, maps.returns);
    maps.sections.push_back({groups.ids[group],
                             maps.ranked ? ranks[group] : 0,
                             maps.ranked ? levels[group] : 0,
                             {first, static_cast<Index>(maps.returns.size())}});
  }
  if (maps.returns.empty())
  {
    this->Warn("The return map is empty: no chosen section is entered often enough between gaps. "
               "Choose other Sections, lower Iterate, or use a longer series.");
  }

  writeReturns(maps, outputs[0]);
  writeSections(maps, parts, outputs[1]);
  for (vtkDataObject* output : outputs)
  {
    output->GetFieldData()->ShallowCopy(series->GetFieldData());
  }
}
