#pragma once

#include "Core/Studies/Changes.h"

class vtkDataObject;

namespace ordinal
{

/// Fills a table with X, and a column for each thing that a chart of the diagram draws: Value, a
/// line at each Change, and below them a band with a column for each regime. Slice leads back.
/// The way down has "Value down", and a band below that of the way up.
void writeDiagramChart(const std::vector<Slice>& slices, const std::vector<Change>& changes,
                       vtkDataObject* table);

/// The same for the exponent, the amplitude, the frequency and the entropy of the crossings against
/// X, and for their complexity against the column Entropy, with a column for each regime and one
/// for the Bounds of the plane.
void writeMeasuresChart(const std::vector<Slice>& slices, int order, vtkDataObject* table);

} // namespace ordinal
