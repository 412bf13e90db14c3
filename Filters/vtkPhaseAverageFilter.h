#pragma once

#include "vtkOrdinalTemporalFilter.h"

#include <memory>

namespace ordinal
{
struct PhaseFit;
} // namespace ordinal

/**
 * Gives the Poincaré sections of a flow: its mean at each phase between the crossings of a section,
 * or the flow itself at each crossing.
 *
 * Input 0 is a mesh with time steps, and input 1 a return map of a series with the same times. The
 * output is the mesh with the signal, or without one with all arrays that could be a signal. Its
 * time is the phase, from 0 to below 1, or the time of the crossing. For the mean, the steps are
 * read once for all phases, and again where other cycles fit better or values are wild.
 *
 * @sa vtkFlowModesFilter, vtkFirstReturnMapFilter
 */
class VTKORDINALFILTERS_EXPORT vtkPhaseAverageFilter : public vtkOrdinalTemporalFilter
{
public:
  static vtkPhaseAverageFilter* New();
  vtkTypeMacro(vtkPhaseAverageFilter, vtkOrdinalTemporalFilter);
  vtkPhaseAverageFilter(const vtkPhaseAverageFilter&) = delete;
  void operator=(const vtkPhaseAverageFilter&) = delete;

  enum
  {
    PHASES,
    CROSSINGS
  };

  // The properties, which xml/ describes.
  vtkSetMacro(Frames, int);
  vtkSetMacro(NumberOfPhases, int);
  vtkSetMacro(Harmonics, int);
  vtkSetMacro(Period, double);
  vtkSetMacro(WholePeriod, bool);
  vtkSetMacro(RejectOutliers, bool);

protected:
  vtkPhaseAverageFilter();
  ~vtkPhaseAverageFilter() override;

  int RequestInformation(vtkInformation* request, vtkInformationVector** inputs,
                         vtkInformationVector* outputs) override;
  void Execute(vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  void Follow(Steps& steps, vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  struct Summed;

  void Average(Steps& steps, ordinal::PhaseFit fit, Summed& made);

  int Frames = PHASES;
  int NumberOfPhases = 24;
  int Harmonics = 11;
  double Period = 0;
  bool WholePeriod = true;
  bool RejectOutliers = true;
  std::unique_ptr<Summed> Sums; ///< They are kept from one phase to the next.
};
