#pragma once

#include "vtkOrdinalCommonModule.h"

#include <vtkDataObjectAlgorithm.h>

#include <functional>
#include <map>
#include <string>
#include <tuple>

namespace ordinal
{
class Processes;
class MpiProcesses;
struct Work;
} // namespace ordinal

/**
 * The base of every reader, source and filter of the plugin.
 *
 * A subclass implements Execute() and throws on a fault. The fault becomes Status and an entry in
 * ParaView's log, on every MPI rank, and the outputs are left empty. SetAbortExecute() cancels a
 * run in the same way. A reader or source declares the concrete type of its output in
 * FillOutputPortInformation().
 */
class VTKORDINALCOMMON_EXPORT vtkOrdinalAlgorithm : public vtkDataObjectAlgorithm
{
public:
  vtkTypeMacro(vtkOrdinalAlgorithm, vtkDataObjectAlgorithm);
  vtkOrdinalAlgorithm(const vtkOrdinalAlgorithm&) = delete;
  void operator=(const vtkOrdinalAlgorithm&) = delete;

  /// The most threads to use. The default, 0, is one a core. Results do not depend on it.
  vtkSetMacro(Threads, int);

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

  ///@{
  /// What the last execution chose, for information properties. Reports and warnings reach every
  /// rank, since ParaView asks only the first, which may hold no samples.
  void Report(const std::string& name, const std::string& value) { this->Reports[name] = value; }
  const char* Reported(const std::string& name) const;
  double ReportedNumber(const std::string& name) const;
  ///@}

  ///@{
  /// For use within Execute(). See ordinal::MpiProcesses for Together().
  const ordinal::Processes& GetProcesses() const;
  void Together(const std::function<void()>& job) const;
  ///@}

  ///@{
  /// The warnings and reports so far, for a run that reuses an earlier one's work.
  using Messages = std::pair<std::string, std::map<std::string, std::string>>;
  Messages GetMessages() const { return {this->Warnings, this->Reports}; }
  void SetMessages(const Messages& messages) { std::tie(this->Warnings, this->Reports) = messages; }
  ///@}

  /// Updates an input before the run, on all ranks, and gives it to `job`. A fault there is left
  /// for the run to meet and report.
  void LookAhead(int port,
                 const std::function<void(vtkDataObject*, const ordinal::Processes&)>& job);

  /// The name of an input array; empty when none is selected.
  std::string SelectedName(int index = 0);

  /// The threads, and a progress bar that `loops` loops fill.
  ordinal::Work StartWork(int loops);

  int RequestInformation(vtkInformation*, vtkInformationVector** inputs,
                         vtkInformationVector* outputs) override;
  int RequestData(vtkInformation*, vtkInformationVector** inputs,
                  vtkInformationVector* outputs) override;

private:
  void ShareMessages();

  int Threads = 0;
  const ordinal::MpiProcesses* Mpi = nullptr;
  std::string Status;
  std::string Warnings;
  std::map<std::string, std::string> Reports;
};
