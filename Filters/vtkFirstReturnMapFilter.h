#pragma once

#include "vtkOrdinalFilter.h"

namespace ordinal
{
struct Grouping;
struct Partitioned;
} // namespace ordinal

/**
 * Pairs the value at each entrance to a partition with the value at the next.
 *
 * Port 0 has a vertex at (value, next value, 0) for each return, section after section and in time
 * order within one. Port 1 has a row for each section. Sections come best first when a
 * vtkPartitionEntropyFilter is upstream, and otherwise by id. Input array 0 is the observable; by
 * default it is the signal.
 *
 * @sa vtkOrdinalPartitionFilter
 */
class VTKORDINALFILTERS_EXPORT vtkFirstReturnMapFilter : public vtkOrdinalFilter
{
public:
  static vtkFirstReturnMapFilter* New();
  vtkTypeMacro(vtkFirstReturnMapFilter, vtkOrdinalFilter);
  vtkFirstReturnMapFilter(const vtkFirstReturnMapFilter&) = delete;
  void operator=(const vtkFirstReturnMapFilter&) = delete;

  enum Selection
  {
    All,
    ByPattern,
    ByRank,
    ByLevel
  };

  /// The Selection of partitions that serve as sections. Default All.
  vtkSetMacro(Sections, int);

  /// The section for ByPattern, in the ranking that is in force. Default "4,3,2,1".
  vtkSetStdStringFromCharMacro(Pattern);

  /// The section for ByRank. Default 1.
  vtkSetMacro(Rank, int);

  /// The sections for ByLevel. Default 1.
  vtkSetMacro(Level, int);

  /// k, for the map from each entrance to the k-th after it. Default 1.
  vtkSetMacro(Iterate, int);

  /// The component of a vector observable. Default 0.
  vtkSetMacro(Component, int);

protected:
  vtkFirstReturnMapFilter();
  ~vtkFirstReturnMapFilter() override = default;

  void Prepare() override;
  void ExecuteBlock(vtkDataObject* series, const std::vector<vtkDataObject*>& outputs) override;

private:
  /// The sections asked for, as positions in `groups`, in the order of the outputs.
  std::vector<vtkIdType> ChooseSections(const ordinal::Partitioned& parts,
                                        const ordinal::Grouping& groups,
                                        const std::vector<int>& ranks,
                                        const std::vector<int>& levels) const;

  int Sections = All;
  std::string Pattern = "4,3,2,1";
  int Rank = 1;
  int Level = 1;
  int Iterate = 1;
  int Component = 0;
};
