#pragma once

#include "vtkOrdinalTemporalFilter.h"

/**
 * Decomposes a mesh with time steps into its mean and its leading modes (POD).
 *
 * All components of the signal are taken, and each place counts for the size of its cells. Port 0
 * is a series of the amplitudes, on the first rank, whose leading ones are the channels of one
 * system downstream. Port 1 is the mesh with the mean and the modes. Each step is read at most
 * twice.
 *
 * @sa vtkOrdinalFieldFilter, vtkPhaseAverageFilter
 */
class VTKORDINALFILTERS_EXPORT vtkFlowModesFilter : public vtkOrdinalTemporalFilter
{
public:
  static vtkFlowModesFilter* New();
  vtkTypeMacro(vtkFlowModesFilter, vtkOrdinalTemporalFilter);
  vtkFlowModesFilter(const vtkFlowModesFilter&) = delete;
  void operator=(const vtkFlowModesFilter&) = delete;

  // The properties, which xml/ describes.
  vtkSetMacro(NumberOfModes, int);
  vtkSetMacro(LeaveOutStartUp, bool);

protected:
  vtkFlowModesFilter();
  ~vtkFlowModesFilter() override = default;

  void Follow(Steps& steps, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  int NumberOfModes = 0;
  bool LeaveOutStartUp = true;
};
