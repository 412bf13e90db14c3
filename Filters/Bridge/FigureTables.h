#pragma once

#include "Core/Analysis/Forecast.h"
#include "Core/Figures/Correlation.h"
#include "Core/Figures/DivergenceCurve.h"
#include "Core/Figures/Power.h"
#include "Core/Figures/Recurrence.h"

#include <vector>

class vtkDataObject;

namespace ordinal
{

///@{
/// Each fills the outputs of its filter, which docs/reference.md describes.
void writePower(const PowerSpectrum& power, const PowerSpectrum& analysed,
                const std::vector<vtkDataObject*>& outputs);
void writeDivergence(const DivergenceCurve& curve, const std::vector<vtkDataObject*>& outputs);
void writeCorrelation(const Correlation& found, const std::vector<vtkDataObject*>& outputs);
void writeRecurrence(const Recurrence& recurrence, const std::vector<vtkDataObject*>& outputs);
void writeForecast(const Forecast& forecast, double lastTime, double step,
                   const std::vector<vtkDataObject*>& outputs);
///@}

} // namespace ordinal
