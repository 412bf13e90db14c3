#pragma once

#include "Core/Forecast/Forecaster.h"

// The forecasts that need no law of motion.

namespace ordinal
{

/// An autoregression by Burg's method, of the order that the Bayesian information criterion picks.
class Autoregression
{
public:
  /// `x` may have gaps.
  Autoregression(const Eigen::ArrayXd& x, Index mostOrder);

  /// What follows the `past`, which has no gaps.
  Eigen::VectorXd after(const Eigen::Ref<const Eigen::VectorXd>& past, Index count,
                        Chance chance) const;

  /// The variance of the error at each of so many steps ahead.
  Eigen::ArrayXd variances(Index count) const;

private:
  double mean_;
  Eigen::VectorXd weights_; ///< Of the values before, the earliest first.
  double miss_;             ///< The deviation of its error in one step.
};

Contender linearContenderFor(const Observed& observed);

/// Steady tones, which go on as they are. See tonesOf().
Contender toneContenderFor(const Observed& observed);

} // namespace ordinal
