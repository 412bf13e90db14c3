#pragma once

#include "vtkOrdinalFiltersModule.h"

#include <vtkPassInputTypeAlgorithm.h>

#include <vector>

/**
 * Gives the time steps of its input other times, as the numbers of a series of files tell them.
 *
 * Unless they rise, and are as many as the steps, it changes nothing.
 */
class VTKORDINALFILTERS_EXPORT vtkStepTimes : public vtkPassInputTypeAlgorithm
{
public:
  static vtkStepTimes* New();
  vtkTypeMacro(vtkStepTimes, vtkPassInputTypeAlgorithm);
  vtkStepTimes(const vtkStepTimes&) = delete;
  void operator=(const vtkStepTimes&) = delete;

  // The properties, which xml/ describes.
  void AddTime(double time);
  void ClearTimes();

protected:
  vtkStepTimes() = default;
  ~vtkStepTimes() override = default;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector** inputs,
                         vtkInformationVector* outputs) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector** inputs,
                          vtkInformationVector* outputs) override;
  int RequestData(vtkInformation*, vtkInformationVector** inputs,
                  vtkInformationVector* outputs) override;

private:
  bool Fits(vtkInformation* input) const;

  std::vector<double> Times;
};
