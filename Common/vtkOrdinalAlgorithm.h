#pragma once

#include "vtkOrdinalCommonModule.h"

#include <vtkDataObjectAlgorithm.h>

#include <string>

/**
 * The base of every reader, source and filter of the plugin.
 *
 * A subclass implements Execute() and throws on a fault. The fault becomes Status and an entry in
 * ParaView's log, and the outputs are left empty. A reader or source declares the concrete type of
 * its output in FillOutputPortInformation().
 */
class VTKORDINALCOMMON_EXPORT vtkOrdinalAlgorithm : public vtkDataObjectAlgorithm
{
public:
  vtkTypeMacro(vtkOrdinalAlgorithm, vtkDataObjectAlgorithm);
  vtkOrdinalAlgorithm(const vtkOrdinalAlgorithm&) = delete;
  void operator=(const vtkOrdinalAlgorithm&) = delete;

  /// Empty after success; after a failure, its cause and its cure.
  const char* GetStatus() const { return this->Status.c_str(); }

  /// The warnings of the last execution, one a line.
  const char* GetWarnings() const { return this->Warnings.c_str(); }

protected:
  vtkOrdinalAlgorithm() = default;
  ~vtkOrdinalAlgorithm() override = default;

  virtual void Execute(vtkInformationVector** inputs, vtkInformationVector* outputs) = 0;

  /// Adds to Warnings and to the log, unless the message is empty or was already given.
  void Warn(const std::string& message);

  int RequestData(vtkInformation*, vtkInformationVector** inputs,
                  vtkInformationVector* outputs) override;

private:
  std::string Status;
  std::string Warnings;
};
