#pragma once

#include "Formats/Cells/Fields.h"
#include "Plain/Error.h"

#include <cmath>

namespace ordinal
{

/// Two clocks of one recording differ by a smaller share, even if one was saved with three digits.
constexpr double clockTolerance = 0.02;

/// Whether two steps, or two spans, are those of one clock. One that is not known is like none.
inline bool areAlike(double a, double b)
{
  return std::abs(a / b - 1) < clockTolerance;
}

/// To so many significant digits, so that steps which differ only in how they were found are equal.
inline double roundedStep(double step, int digits)
{
  return numberIn(rounded(step, digits)).value_or(missing);
}

} // namespace ordinal
