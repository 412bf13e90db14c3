#pragma once

#include "Core/Dynamics/Exponent.h"
#include "Core/Model/Ranking.h"

#include <optional>

namespace ordinal
{

/// How fast small deviations grow along a trajectory, by one model. See growthAlong().
struct Growth
{
  Eigen::MatrixXd logs;    ///< With the columns in the order of their means, the largest first.
  bool isTooSteep = false; ///< For the last column to be known.

  Eigen::ArrayXd means() const { return logs.colwise().sum() / static_cast<double>(logs.rows()); }
  void reorder(const std::vector<Index>& order) { logs = logs(Eigen::indexing::all, order).eval(); }
  bool stretches() const;
};

/// `cycle` is in steps, and 1 for a map.
Growth growthOf(const LinearSteps& steps, double cycle);

/// The Lyapunov exponents of a model of the motion, in nats a step, the largest first.
struct ModelRates
{
  Eigen::ArrayXd values;
  std::optional<Index> zero{}; ///< Of a flow, the one nearest to 0.

  ///@{
  /// The halves of their intervals, from how the parts of the record differ, and from what the
  /// model may have made up.
  Eigen::ArrayXd ofParts{};
  Eigen::ArrayXd ofModel{};
  ///@}

  double overNulls = missing; ///< See Exponent.

  /// What an error is measured against: the exponent itself, or near 0 the largest.
  double scaleOf(Index k) const { return std::max(std::abs(values[k]), values[0]); }

  /// How many of the leading ones the data decides, and not the model. After one that may be made
  /// up, not even the rank of the others is known. It is 0 unless the largest is plainly positive
  /// and a flow's zero is among them, or the law has skill.
  Index supported() const;
};

/// As a share of an exponent's scale. All forms of model have an error from the length of a step,
/// which their differences do not show.
constexpr double leastBias = 0.01;

/// The rates of one model. Its error has three parts: how far a rate moves when it is `pulled`
/// more, times `pulls`; how far an `other` form differs; and how far a flow's zero is from 0.
ModelRates checked(Growth growth, Growth pulled, Growth other, double pulls, bool isFlow);

/// A model's `rate` in a step of this `time`, with the two halves of its interval. It is reliable
/// where those are small beside the `scale`.
Exponent estimateOf(double rate, double ofParts, double ofModel, double scale, double time);

} // namespace ordinal
