#pragma once

#include "Plain/Span.h"

#include <functional>
#include <string>
#include <vector>

class vtkFieldData;

namespace ordinal
{

/// A point of a chart.
struct PlotRow
{
  double x;
  double y;
  double sample;
  double group;
  double rank; ///< Orders the groups. Of equal processes, the lower group comes first.
};

/// Appends rows to the table behind a chart. Their y goes to the column of their group, which
/// `nameOf` names, and also to Y if they are `joined`. All other cells are NaN. A group of NaN, and
/// those beyond the first 200, share the column Others. Each group's name starts with `prefix`.
void appendRows(vtkFieldData* table, const std::vector<PlotRow>& rows, bool joined,
                const std::string& prefix, const std::function<std::string(double)>& nameOf);

} // namespace ordinal
