#pragma once

#include "Core/Span.h"

#include <vector>

namespace ordinal
{

/// Delay vector i is (x[i], x[i + delay], ...), `dimension` values in all.
struct Embedding
{
  int dimension = 3;
  Index delay = 1;

  Index span() const { return (dimension - 1) * delay; }
};

/// A covariance matrix of this size still takes well under a second to diagonalise.
constexpr int maximumDimension = 256;

/// The runs of delay vectors that hold no gap.
std::vector<Range> completeRuns(Span<const double> x, const Embedding& embedding);

/// Writes three coordinates for each vector in `runs`: its first three values, padded with 0.
void firstCoordinates(Span<const double> x, const Embedding& embedding, Span<const Range> runs,
                      Span<double> xyz);

/// Writes each vector's first three principal components, about the mean and padded with 0. An axis
/// points the way that makes its first large weight positive, so that the result is repeatable.
void principalComponents(Span<const double> x, const Embedding& embedding, Span<const Range> runs,
                         Span<double> xyz);

} // namespace ordinal
