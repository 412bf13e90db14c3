#pragma once

#include "vtkOrdinalFilter.h"

/**
 * Estimates the largest Lyapunov exponent from the slopes of a return map.
 *
 * The output has a row for each section that has returns.
 *
 * @sa vtkFirstReturnMapFilter
 */
class VTKORDINALFILTERS_EXPORT vtkLyapunovExponentFilter : public vtkOrdinalFilter
{
public:
  static vtkLyapunovExponentFilter* New();
  vtkTypeMacro(vtkLyapunovExponentFilter, vtkOrdinalFilter);
  vtkLyapunovExponentFilter(const vtkLyapunovExponentFilter&) = delete;
  void operator=(const vtkLyapunovExponentFilter&) = delete;

  /// One sentence on the exponent of the sharpest section.
  const char* GetSummary() const { return this->Reported("Summary"); }

protected:
  vtkLyapunovExponentFilter();
  ~vtkLyapunovExponentFilter() override = default;

  void ExecuteBlock(const ordinal::Series& series, const Outputs& outputs) override;
};
