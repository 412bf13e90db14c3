#pragma once

#include "Bridge/Series.h"

#include <string>

namespace ordinal
{

/// Gives `output`, a shallow copy of the series, every numeric array at equal steps of the array
/// `time`, with as many samples as before. Arrays of text cannot follow, and are left out.
void resampleArrays(const Series& series, const std::string& time, vtkDataObject* output);

} // namespace ordinal
