#pragma once

#include "Plain/Span.h"

class vtkPolyData;

namespace ordinal
{

/// Gives `data` points, and returns their coordinates, three a point, for the caller to fill.
Span<double> addPoints(vtkPolyData* data, Index count);

/// Makes each point of the runs a vertex.
void addVertices(vtkPolyData* data, Span<const Range> runs);

/// Joins the points of each run into a line; a run of one point becomes a vertex.
void addLines(vtkPolyData* data, Span<const Range> runs);

} // namespace ordinal
