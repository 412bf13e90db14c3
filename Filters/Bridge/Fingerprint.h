#pragma once

#include "Bridge/Signal.h"

namespace ordinal
{

/// Keeps some evenly spread values of the signal that was partitioned in the field data of
/// `output`. Called on all ranks that hold samples.
void recordFingerprint(const Signal& signal, vtkDataObject* output);

/// Whether the signal in force has other values at those places, among this rank's samples.
bool differsFromFingerprint(const Series& series);

} // namespace ordinal
