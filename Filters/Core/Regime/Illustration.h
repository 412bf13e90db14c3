#pragma once

#include "Core/Regime/Verdict.h"

namespace ordinal
{

/// A point of the picture that shows a verdict, in the signal's units and in time.
struct Stroke
{
  enum Part
  {
    Signal,
    Cycle,
    Section,
    Surrogate,
    OtherSurrogate
  };

  Part part;
  double x;
  double y;
};

/// For a periodic signal, its values against the time within a period, and the mean cycle. For a
/// quasi-periodic one, the closed curve of its section. Where surrogates were made, a part of the
/// signal and of two of them, one after another in time. Otherwise nothing.
std::vector<Stroke> illustrationOf(const Verdict& verdict, const Specimen& specimen);

} // namespace ordinal
