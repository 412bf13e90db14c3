#pragma once

#include "Core/Field/Departures.h"

#include <Eigen/Core>

namespace ordinal
{

/// Weighted sums over the time steps, for every value of a mesh. Means, modes and phase averages
/// are all of this kind. The memory does not depend on the number of steps.
class StepSums
{
public:
  StepSums(Index values, Index sums);

  static double bytesPerValue(Index sums);

  /// Takes the next step, with its weight in each sum.
  void add(const Eigen::RowVectorXd& weights, const Samples::Converter& read, const Work& work);

  /// A row for each value, of the sums of its Departures. It ends the adding.
  const Eigen::MatrixXd& finish(const Work& work);

  /// A mixture of the finished sums, in which the weights of the steps must add up to 1. It is NaN
  /// where a value is always missing.
  Eigen::VectorXd valuesFor(const Eigen::VectorXd& factors) const;

private:
  void flush(const Work& work);

  Departures departures_;
  Eigen::MatrixXd sums_;

  ///@{
  /// A few steps are added at once, as it is going through the memory of the sums that takes time.
  Eigen::MatrixXd waiting_;
  Eigen::MatrixXd weights_;
  Index waited_ = 0;
  ///@}
};

} // namespace ordinal
