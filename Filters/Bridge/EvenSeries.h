#pragma once

#include "Bridge/Series.h"

#include <string>
#include <vtkDataObject.h>
#include <vtkSmartPointer.h>

namespace ordinal
{

/// A copy of the series with every numeric array at equal steps of the array `time`, and as many
/// samples as before. Arrays of text cannot follow, and are left out.
vtkSmartPointer<vtkDataObject> atEvenSteps(const Series& series, const std::string& time);

} // namespace ordinal
