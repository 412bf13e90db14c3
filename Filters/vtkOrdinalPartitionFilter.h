#pragma once

#include "vtkOrdinalSignalFilter.h"

/**
 * Gives each sample the ordinal partition of the window that it starts.
 *
 * The output is the input with PartitionId (-1 where there is no valid window) and IsEntrance.
 *
 * @sa vtkPartitionEntropyFilter vtkFirstReturnMapFilter
 */
class VTKORDINALFILTERS_EXPORT vtkOrdinalPartitionFilter : public vtkOrdinalSignalFilter
{
public:
  static vtkOrdinalPartitionFilter* New();
  vtkTypeMacro(vtkOrdinalPartitionFilter, vtkOrdinalSignalFilter);
  vtkOrdinalPartitionFilter(const vtkOrdinalPartitionFilter&) = delete;
  void operator=(const vtkOrdinalPartitionFilter&) = delete;

  /// The number of values in a window, 2 to 18. Default 4.
  vtkSetMacro(Order, int);

  /// The samples from one window to the next. Default 1.
  vtkSetMacro(Stride, int);

  /// How patterns are spelled: 0 chronologically (default), 1 by amplitude. Ids stay the same.
  vtkSetMacro(Ranking, int);

protected:
  vtkOrdinalPartitionFilter();
  ~vtkOrdinalPartitionFilter() override = default;

  void Prepare() override;
  void ExecuteBlock(vtkDataObject* series, const std::vector<vtkDataObject*>& outputs) override;

private:
  int Order = 4;
  int Stride = 1;
  int Ranking = 0;
};
