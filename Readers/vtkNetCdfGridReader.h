#pragma once

#include "vtkOrdinalAlgorithm.h"
#include "vtkOrdinalReadersModule.h"

#include <memory>
#include <vector>

namespace ordinal
{
class NetCdfGrid;
} // namespace ordinal

/**
 * Reads a grid with time steps from NetCDF files, by the CF conventions, as a rectilinear grid.
 *
 * Under MPI every rank reads all of it.
 */
class VTKORDINALREADERS_EXPORT vtkNetCdfGridReader : public vtkOrdinalAlgorithm
{
public:
  static vtkNetCdfGridReader* New();
  vtkTypeMacro(vtkNetCdfGridReader, vtkOrdinalAlgorithm);
  vtkNetCdfGridReader(const vtkNetCdfGridReader&) = delete;
  void operator=(const vtkNetCdfGridReader&) = delete;

  // The properties, which xml/ describes.
  void AddFileName(const char* name);
  void ClearFileNames();
  vtkSetStdStringFromCharMacro(Variable);
  vtkSetMacro(ApplyAttributes, bool);

protected:
  vtkNetCdfGridReader();
  ~vtkNetCdfGridReader() override;

  int FillOutputPortInformation(int port, vtkInformation* info) override;
  int RequestInformation(vtkInformation*, vtkInformationVector**,
                         vtkInformationVector* outputs) override;
  void Execute(vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  std::vector<std::string> FileNames;
  std::string Variable;
  bool ApplyAttributes = true;
  std::unique_ptr<ordinal::NetCdfGrid> Grid;
  std::string Fault; ///< Why there is none, which waits for the run to report it.
};
