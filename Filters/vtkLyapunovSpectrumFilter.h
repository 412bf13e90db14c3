#pragma once

#include "vtkOrdinalSignalFilter.h"

/**
 * Estimates as many Lyapunov exponents as the data supports, from a model of the whole motion.
 *
 * Port 0 has a row for each exponent, the largest first. Port 1 has one row, with what follows from
 * them. Port 2 has the points of a chart that shows them.
 *
 * @sa vtkLyapunovExponentFilter
 */
class VTKORDINALFILTERS_EXPORT vtkLyapunovSpectrumFilter : public vtkOrdinalSignalFilter
{
public:
  static vtkLyapunovSpectrumFilter* New();
  vtkTypeMacro(vtkLyapunovSpectrumFilter, vtkOrdinalSignalFilter);
  vtkLyapunovSpectrumFilter(const vtkLyapunovSpectrumFilter&) = delete;
  void operator=(const vtkLyapunovSpectrumFilter&) = delete;

  /// The exponents, what follows from them, and why there are no more.
  const char* GetSummary() const { return this->Reported("Summary"); }

protected:
  vtkLyapunovSpectrumFilter();
  ~vtkLyapunovSpectrumFilter() override = default;

  void ExecuteBlock(const ordinal::Series& series, const Outputs& outputs) override;
};
