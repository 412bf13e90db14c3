#pragma once

#include "Plain/Span.h"

#include <vector>

namespace ordinal
{

/// Solvers write six digits unless they are told otherwise, and seldom converge further. So a
/// movement of this share of the values, two units in the last digit, may be theirs.
constexpr double solverRounding = 2e-5;

/// The same for these values. It is less where they have more digits than single precision holds.
double roundingOf(Span<const double> values);

enum class Stirring
{
  None,
  ByRounding,
  Plain
};

/// How much a history moves in its later half.
Stirring stirringOf(const std::vector<double>& history);

/// A movement over no more of the steps to which values were rounded has no shape.
constexpr double fewQuanta = 4.5;

/// The least distance between two values that differ; 0 if none do. They must be finite.
double quantumOf(std::vector<double> values);

} // namespace ordinal
