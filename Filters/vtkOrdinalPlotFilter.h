#pragma once

#include "vtkOrdinalFilter.h"

/**
 * Lays two arrays out for a chart, which gives each column one colour.
 *
 * The output is a table with X, Y and SampleIndex, and Y again in a column for each group, with NaN
 * in the rows of the others. Groups of PartitionId are named by their patterns, and others by their
 * numbers. Beyond 200 groups, those of the lowest rank share the column Others.
 *
 * Entrances, the diagonal, and the orbits of the optional second input are further rows and columns
 * of the same table, since a chart applies the rows selected in one of its tables to all of them.
 * An empty input gives an empty table.
 */
class VTKORDINALFILTERS_EXPORT vtkOrdinalPlotFilter : public vtkOrdinalFilter
{
public:
  static vtkOrdinalPlotFilter* New();
  vtkTypeMacro(vtkOrdinalPlotFilter, vtkOrdinalFilter);
  vtkOrdinalPlotFilter(const vtkOrdinalPlotFilter&) = delete;
  void operator=(const vtkOrdinalPlotFilter&) = delete;

  /// The array along the horizontal axis. By default the time.
  vtkSetStdStringFromCharMacro(XArray);

  /// The array along the vertical axis. By default the signal, smoothed if noise is handled.
  vtkSetStdStringFromCharMacro(YArray);

  /// The array that groups the rows. Default PartitionId.
  vtkSetStdStringFromCharMacro(GroupBy);

  /// Whether to keep only entrances. Default false.
  vtkSetMacro(EntrancesOnly, bool);

  /// Whether to add the entrances again, in a column "Entrance ..." for each group. Default false.
  vtkSetMacro(MarkEntrances, bool);

  /// Whether to add the line Y = X, as the column Diagonal. Default false.
  vtkSetMacro(Diagonal, bool);

  /// Where the plot starts. Default 0.
  vtkSetMacro(FirstSample, int);

  /// Only this many samples are plotted. The default, 0, is all.
  vtkSetMacro(Samples, int);

  /// More rows than this are thinned evenly. Default 20000.
  vtkSetMacro(MaximumRows, int);

protected:
  vtkOrdinalPlotFilter();
  ~vtkOrdinalPlotFilter() override = default;

  void Prepare() override;
  void ExecuteBlock(const ordinal::Series& series, const Outputs& outputs) override;
  void FinishBlock(const Others& others, const Outputs& outputs) override;
  bool NeedsSamples() const override { return false; }

private:
  std::string XArray;
  std::string YArray;
  std::string GroupBy = "PartitionId";
  bool EntrancesOnly = false;
  bool MarkEntrances = false;
  bool Diagonal = false;
  int FirstSample = 0;
  int Samples = 0;
  int MaximumRows = 20000;
};
