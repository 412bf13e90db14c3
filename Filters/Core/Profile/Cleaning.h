#pragma once

#include "Core/Signal/Smoothing.h"

namespace ordinal
{

/// What is done about noise. Levels are in the signal's units.
struct Cleaning
{
  Smoothing smoothing;
  double hysteresis = 0;
  double noise = 0;    ///< Its standard deviation; 0 for a clean signal.
  double residual = 0; ///< The same after smoothing.
};

/// Estimates the noise in `x`, white or coloured and with its quantisation, and chooses the
/// smoothing with the least expected error and a hysteresis to suit what remains. A signal that
/// shows no floor of noise under its own shape is left alone, however coarsely it is sampled.
/// Where its `cycle` is known, nothing that slow is taken for noise.
Cleaning chooseCleaning(Span<const double> x, double cycle = missing);

/// Noise reduction leaves an error that is too smooth to show as a floor. Where it has removed
/// noise of the deviation `removed`, the hysteresis allows for that.
Cleaning allowingFor(Cleaning cleaning, double removed);

} // namespace ordinal
