#pragma once

#include "vtkOrdinalAlgorithm.h"
#include "vtkOrdinalReadersModule.h"

#include <string>
#include <vector>

/**
 * Reads delimited text, with comments and an optional header, into a table.
 *
 * Unnamed columns are "Column 1", "Column 2" and so on; a time column is also given as Time.
 * Missing values become NaN.
 */
class VTKORDINALREADERS_EXPORT vtkTimeSeriesReader : public vtkOrdinalAlgorithm
{
public:
  static vtkTimeSeriesReader* New();
  vtkTypeMacro(vtkTimeSeriesReader, vtkOrdinalAlgorithm);
  vtkTimeSeriesReader(const vtkTimeSeriesReader&) = delete;
  void operator=(const vtkTimeSeriesReader&) = delete;

  vtkSetStdStringFromCharMacro(FileName);

  /// 0 automatic (default), 1 comma, 2 semicolon, 3 tab, 4 spaces.
  vtkSetMacro(Delimiter, int);

  /// Whether the first row names the columns: 0 automatic (default), 1 it does, 2 it does not.
  vtkSetMacro(Header, int);

  /// Whether a column is recognised as time, and also given as Time. Default true.
  vtkSetMacro(DetectTime, bool);

  ///@{
  /// Numbers that stand for a missing sample. Default none.
  void AddMissingValue(double value);
  void ClearMissingValues();
  ///@}

protected:
  vtkTimeSeriesReader();
  ~vtkTimeSeriesReader() override = default;

  int FillOutputPortInformation(int port, vtkInformation* info) override;
  void Execute(vtkInformationVector** inputs, vtkInformationVector* outputs) override;

private:
  std::string FileName;
  int Delimiter = 0;
  int Header = 0;
  bool DetectTime = true;
  std::vector<double> MissingValues;
};
