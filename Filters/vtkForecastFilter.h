#pragma once

#include "vtkOrdinalSystemFilter.h"

/**
 * Continues a record, with a band that nine in ten of the recorded values will lie in.
 *
 * Port 0 has a row for each later sample. Port 1 has the forecast of the record's own end, beside
 * what was recorded. Port 2 has the points of a chart of both.
 */
class VTKORDINALFILTERS_EXPORT vtkForecastFilter : public vtkOrdinalSystemFilter
{
public:
  static vtkForecastFilter* New();
  vtkTypeMacro(vtkForecastFilter, vtkOrdinalSystemFilter);
  vtkForecastFilter(const vtkForecastFilter&) = delete;
  void operator=(const vtkForecastFilter&) = delete;

  // The properties, which xml/ describes.
  vtkSetMacro(Steps, int);

protected:
  vtkForecastFilter();
  ~vtkForecastFilter() override = default;

  void Prepare() override;
  void Gather(const ordinal::Series& series, const ordinal::Signal& signal,
              ordinal::GatheredSystem& gathered) override;
  void Describe(const ordinal::GatheredSystem& gathered, const Outputs& outputs) override;

private:
  int Steps = 0;
};
