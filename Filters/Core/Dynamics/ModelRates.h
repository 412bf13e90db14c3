#pragma once

#include "Core/Model/Motion.h"

#include <optional>

namespace ordinal
{

/// The Lyapunov exponents of a model of the motion, in nats a step, the largest first.
struct ModelRates
{
  Eigen::ArrayXd values;
  std::optional<Index> zero; ///< Of a flow, the one nearest to 0.

  ///@{
  /// The halves of their intervals, from how the parts of the record differ, and from what the
  /// model may have made up.
  Eigen::ArrayXd ofParts;
  Eigen::ArrayXd ofModel;
  ///@}

  /// What an error is measured against: the exponent itself, or near 0 the largest.
  double scaleOf(Index k) const { return std::max(std::abs(values[k]), values[0]); }

  /// How many of the leading ones the data decides, and not the model. After one that may be made
  /// up, not even the rank of the others is known. It is 0 unless the largest is plainly positive
  /// and a flow's zero is among them.
  Index supported() const;
};

/// A model that misses more of any coordinate's motion than this is not of a whole state.
constexpr double mostUnexplained = 0.2;

/// The forms of model are ranked by how they forecast stretches that they were not fitted to. The
/// rates are those of the first that supports any, along the best one's likeliest path.
/// The error of a model adds three checks: how far a rate moves with the pull, how far the nearer
/// of the next two models differs, and how far a flow's zero exponent is from 0. `cycle` is in
/// steps, and 1 for a map.
std::optional<ModelRates> ratesOf(const Motion& motion, double cycle, const Work& work);

} // namespace ordinal
