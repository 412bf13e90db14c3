#pragma once

#include "Core/Dynamics/ModelSpectrum.h"

class vtkDataObject;

namespace ordinal
{

/// One row.
void writeSpectrumMeasures(const Spectrum& spectrum, vtkDataObject* output);

/// Against X, the rank: the exponents as Reliable or Rough, and lines for their intervals and for
/// 0.
void writeSpectrumChart(const Spectrum& spectrum, vtkDataObject* output);

} // namespace ordinal
