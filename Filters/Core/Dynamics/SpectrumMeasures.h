#pragma once

#include "Core/Dynamics/ModelSpectrum.h"

namespace ordinal
{

/// What follows from a spectrum. A number that it does not support is NaN.
struct SpectrumMeasures
{
  struct Estimate
  {
    double value = missing;
    double lower = missing;
    double upper = missing;
  };

  /// k + (λ₁ + ... + λₖ) / |λₖ₊₁|, for the last k whose sum is not negative.
  Estimate kaplanYorke;

  /// It bounds the rate at which the system makes information, and needs an exponent that is not
  /// positive to show that there are no more.
  Estimate positiveSum;

  Index positive = 0; ///< The exponents whose interval lies above 0.
};

SpectrumMeasures measuresOf(const Spectrum& spectrum);

/// The exponents, what follows from them, and what they rest on.
std::string summaryOf(const Spectrum& spectrum, const std::string& timeUnit);

} // namespace ordinal
