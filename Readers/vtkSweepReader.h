#pragma once

#include "vtkRecordingReader.h"

class vtkMultiBlockDataSet;

/**
 * Reads many recordings, each made at one setting of a parameter, into a block each.
 *
 * The blocks are in the order of the files, and have Parameter and FileName in their field data.
 * A file that cannot be read leaves its block without rows, and is named in a warning. Under MPI
 * the files are dealt to the ranks in turn.
 *
 * @sa vtkTimeSeriesReader vtkBifurcationDiagramFilter
 */
class VTKORDINALREADERS_EXPORT vtkSweepReader : public vtkRecordingReader
{
public:
  static vtkSweepReader* New();
  vtkTypeMacro(vtkSweepReader, vtkRecordingReader);
  vtkSweepReader(const vtkSweepReader&) = delete;
  void operator=(const vtkSweepReader&) = delete;

  void AddFileName(const char* name);
  void ClearFileNames();

  ///@{
  /// One for each file. By default they are the number that varies among the names.
  void AddParameter(double value);
  void ClearParameters();
  ///@}

  /// Or else a table with a column of file names and a column of numbers.
  vtkSetStdStringFromCharMacro(ParameterFile);

  /// What an axis calls the parameter. By default it comes from the names or the table.
  vtkSetStdStringFromCharMacro(ParameterName);

  /// Leaves the blocks without rows, for a vtkBifurcationDiagramFilter to read each file when it
  /// comes to it. Default false.
  vtkSetMacro(ReadOnDemand, bool);

  /// Reads one file, and gives a block for each run in it. Default false.
  vtkSetMacro(SplitRuns, bool);

protected:
  vtkSweepReader() = default;
  ~vtkSweepReader() override = default;

  int FillOutputPortInformation(int port, vtkInformation* info) override;
  void Execute(vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  void ReadRuns(vtkMultiBlockDataSet* output);

  std::vector<std::string> FileNames;
  std::vector<double> Parameters;
  std::string ParameterFile;
  std::string ParameterName;
  bool ReadOnDemand = false;
  bool SplitRuns = false;
};
