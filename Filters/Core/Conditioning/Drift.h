#pragma once

#include "Core/Conditioning/Blocks.h"

#include <Eigen/Core>

#include <optional>

namespace ordinal
{

/// A slow change of the baseline: a polynomial in time, about its mean, in the signal's units.
class Drift
{
public:
  /// Finds one where the tops and the bottoms of the signal move together, smoothly and far more
  /// than they scatter. A change of lobe is abrupt, or leaves both where they are, and a slow drive
  /// swings too often for the polynomial. Neither is taken for drift.
  static std::optional<Drift> of(const Blocks& blocks);

  double at(Index sample) const;

  /// From its lowest to its highest.
  double size() const { return size_; }

private:
  Eigen::VectorXd coefficients_; ///< Of Chebyshev polynomials.
  double first_ = 0;
  double last_ = 0;
  double size_ = 0;
};

} // namespace ordinal
