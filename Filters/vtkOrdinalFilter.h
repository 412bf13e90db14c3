#pragma once

#include "vtkOrdinalAlgorithm.h"
#include "vtkOrdinalFiltersModule.h"

#include <string>
#include <vector>

/**
 * The base of the filters that take a series: a table, a data set, or a composite of them.
 *
 * A subclass implements ExecuteBlock() for one series. A composite input gives composite outputs
 * of the same structure, each block a series of its own; blocks without samples stay empty.
 * A series that is split over MPI ranks is refused.
 */
class VTKORDINALFILTERS_EXPORT vtkOrdinalFilter : public vtkOrdinalAlgorithm
{
public:
  vtkTypeMacro(vtkOrdinalFilter, vtkOrdinalAlgorithm);
  vtkOrdinalFilter(const vtkOrdinalFilter&) = delete;
  void operator=(const vtkOrdinalFilter&) = delete;

protected:
  /// What an output port holds.
  enum class Port
  {
    Series, ///< The input's own type, already a shallow copy of it when ExecuteBlock() starts.
    PolyData,
    Table
  };

  explicit vtkOrdinalFilter(std::vector<Port> ports);
  ~vtkOrdinalFilter() override = default;

  /// Runs once before the blocks: checks the properties and forgets the last run's reports.
  virtual void Prepare() {}

  /// `outputs` has one object a port, of the port's type.
  virtual void ExecuteBlock(vtkDataObject* series, const std::vector<vtkDataObject*>& outputs) = 0;

  /// The name of input array 0; empty when none is selected.
  std::string SelectedArray();

  void Execute(vtkInformationVector** inputs, vtkInformationVector* outputs) override;
  int FillInputPortInformation(int port, vtkInformation* info) override;
  int RequestDataObject(vtkInformation*, vtkInformationVector** inputs,
                        vtkInformationVector* outputs) override;

private:
  void Run(vtkDataObject* series, const std::vector<vtkDataObject*>& outputs);
  static vtkDataObject* NewOutput(Port port, vtkDataObject* input);

  std::vector<Port> Ports;
};
