#pragma once

#include "Core/Census.h"

class vtkDataObject;

namespace ordinal
{

/// Leaves the census with a ranked series, so that filters downstream need no pass to retake it.
void keepCensus(vtkDataObject* series, Census census);

/// The census kept with `series`; null when there is none, or its arrays have since been changed.
const Census* keptCensus(vtkDataObject* series);

} // namespace ordinal
