#pragma once

#include "vtkOrdinalAlgorithm.h"
#include "vtkOrdinalFiltersModule.h"

#include <array>
#include <string>
#include <vector>

namespace ordinal
{
struct MeshSignal;
struct Patch;
} // namespace ordinal

/**
 * The base of the filters that follow an array of a mesh through its time steps.
 *
 * It asks its input for one step after another, so only a few are in memory at a time. The
 * pipeline's own loop is not used, as that never ends once a step cannot be read. The array is
 * input array 0, on the points or the cells. The places must keep their numbers, and the outputs
 * have no time. Any further input is optional.
 */
class VTKORDINALFILTERS_EXPORT vtkOrdinalTemporalFilter : public vtkOrdinalAlgorithm
{
public:
  vtkTypeMacro(vtkOrdinalTemporalFilter, vtkOrdinalAlgorithm);
  vtkOrdinalTemporalFilter(const vtkOrdinalTemporalFilter&) = delete;
  void operator=(const vtkOrdinalTemporalFilter&) = delete;

  // The properties, which xml/ describes.
  vtkSetMacro(Component, int);
  vtkSetVector2Macro(TimeRange, double);
  vtkSetMacro(RepairTime, bool);

  ///@{
  /// The array that the last execution followed, and whether it is on the cells.
  const char* GetChosenSignal() const { return this->Reported("Signal"); }
  int GetIsOnCells() const { return static_cast<int>(this->ReportedNumber("IsOnCells")); }
  ///@}

  /// What it found, in a sentence or a few.
  const char* GetSummary() const { return this->Reported("Summary"); }

  /// It keeps an executive of its own in place of any that ParaView gives it.
  void SetExecutive(vtkExecutive* executive) override;

protected:
  /// An output has the type of the mesh where its type here is null.
  explicit vtkOrdinalTemporalFilter(std::vector<const char*> outputTypes, int inputs = 1);
  ~vtkOrdinalTemporalFilter() override;

  using Patches = std::vector<ordinal::Patch>;

  /// The steps of one run. Its methods are called on all ranks.
  class Steps;

  /// Goes through the steps, and fills the outputs.
  virtual void Follow(Steps& steps, vtkInformationVector** inputs,
                      vtkInformationVector* outputs) = 0;

  /// The input's times within TimeRange.
  std::vector<double> TimesOf(vtkInformation* input) const;

  int FillInputPortInformation(int port, vtkInformation* info) override;
  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestDataObject(vtkInformation*, vtkInformationVector** inputs,
                        vtkInformationVector* outputs) override;
  int RequestInformation(vtkInformation*, vtkInformationVector** inputs,
                         vtkInformationVector* outputs) override;
  int RequestUpdateExtent(vtkInformation*, vtkInformationVector** inputs,
                          vtkInformationVector* outputs) override;
  void Execute(vtkInformationVector** inputs, vtkInformationVector* outputs) override;

  /// The piece of the mesh that is asked for, the number of pieces, and its layers of ghosts.
  std::array<int, 3> Share{0, 1, 0};

private:
  std::vector<const char*> OutputTypes;
  int Component = 0;
  bool RepairTime = true;
  double TimeRange[2] = {0, 0};
};
