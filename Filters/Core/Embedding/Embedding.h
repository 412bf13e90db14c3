#pragma once

#include "Core/Signal/Samples.h"

#include <Eigen/Core>

#include <vector>

namespace ordinal
{

/// Delay vector i is (x[i], x[i + delay], ...), `dimension` values in all. With several
/// channels, it has each of them at i, then each at i + delay, and so on.
struct Embedding
{
  int dimension = 3;
  Index delay = 1;
  Index step = 1; ///< Only every step-th vector is drawn.
  /// For each channel, the size that counts as 1 in principal components.
  std::vector<double> units{1};

  int channels() const { return static_cast<int>(units.size()); }
  Index span() const { return (dimension - 1) / channels() * delay; }

  /// The vectors that this process draws, as multiples of `step`.
  Range drawn(const Piece& piece) const;
};

/// A covariance matrix of this size still takes well under a second to diagonalise.
constexpr int maximumDimension = 256;

/// The three leading eigenvectors, padded with 0. Each points the way that makes its first large
/// weight positive, so that the result is repeatable.
Eigen::MatrixX3d principalAxes(const Eigen::MatrixXd& covariance);

///@{
/// Write three coordinates for each vector drawn, padded with 0, or NaN when it holds a gap.
/// Principal components are about the mean.
void firstCoordinates(Span<const Samples> x, const Embedding& embedding, Span<double> xyz);
void principalComponents(Span<const Samples> x, const Embedding& embedding, Span<double> xyz);
///@}

/// The runs of points that are not NaN.
std::vector<Range> completeRuns(Span<const double> xyz);

} // namespace ordinal
