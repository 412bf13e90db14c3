#pragma once

#include "vtkOrdinalFilter.h"

/**
 * Finds the periodic orbits of a return map.
 *
 * Port 0 has a row for each orbit. Port 1 has the stretch of the optional second input, the
 * attractor, that follows each orbit best, as a closed line. Port 2 has their points on the map.
 *
 * @sa vtkFirstReturnMapFilter vtkDelayEmbeddingFilter
 */
class VTKORDINALFILTERS_EXPORT vtkPeriodicOrbitFilter : public vtkOrdinalFilter
{
public:
  static vtkPeriodicOrbitFilter* New();
  vtkTypeMacro(vtkPeriodicOrbitFilter, vtkOrdinalFilter);
  vtkPeriodicOrbitFilter(const vtkPeriodicOrbitFilter&) = delete;
  void operator=(const vtkPeriodicOrbitFilter&) = delete;

  /// The most returns in an orbit, up to 12. Default 4.
  vtkSetMacro(MaximumPeriod, int);

  /// How many orbits were found, or why none were sought.
  const char* GetSummary() const { return this->Reported("Summary"); }

protected:
  vtkPeriodicOrbitFilter();
  ~vtkPeriodicOrbitFilter() override = default;

  void Prepare() override;
  void ExecuteBlock(const ordinal::Series& series, const Outputs& outputs) override;
  void FinishBlock(const ordinal::Series& attractor, const Outputs& outputs) override;

private:
  /// What FinishBlock() needs to know of an orbit.
  struct Loop
  {
    vtkIdType Section;
    vtkIdType Period;
    vtkIdType FirstSample;
    vtkIdType EndSample;
  };

  int MaximumPeriod = 4;
  std::vector<Loop> Loops;
};
