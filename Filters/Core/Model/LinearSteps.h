#pragma once

#include "Core/Embedding/Channels.h"
#include "Core/Model/Basis.h"

namespace ordinal
{

/// The most coordinates that a model takes.
constexpr int mostCoordinates = mostChannels;

/// With more, a model is kept simple, to bound the work.
constexpr Index fewCoordinates = 8;

/// What a model makes of each step along a trajectory.
struct LinearSteps
{
  using Square =
      Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostCoordinates, mostCoordinates>;
  using Vector = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, mostCoordinates, 1>;

  /// A column for each step: where the model arrives, less where the trajectory does.
  Eigen::MatrixXd misses;
  Eigen::MatrixXd jacobians; ///< Likewise, each by columns.

  Index count() const { return misses.cols(); }
  Index dimension() const { return misses.rows(); }
  bool holds(Index step) const { return misses.col(step).allFinite(); }

  /// What the step does to a small deviation.
  Square jacobian(Index step) const
  {
    return jacobians.col(step).reshaped(dimension(), dimension());
  }
};

/// The variances of the two kinds of error, in each coordinate.
struct StepErrors
{
  LinearSteps::Vector ofMeasuring;
  LinearSteps::Vector ofModel; ///< In one step.
};

/// How badly the model forecasts each state from all those before it, by a Kalman filter: twice the
/// negative logarithm of the likelihood, in the mean. Unlike the misses themselves, this is least
/// for the true motion, however noisy the states are. It has Student's tails, so that a few sharp
/// turns do not decide it.
double surpriseOf(const LinearSteps& steps, const StepErrors& errors);

/// What to add to the trajectory to bring it to the likeliest path of the model, by the smoother of
/// Rauch, Tung and Striebel.
StateRows correctionOf(const LinearSteps& steps, const StepErrors& errors);

/// The mean error of a forecast over so many steps, to first order in the misses, as a root mean
/// square over the coordinates; NaN where no stretch is that long.
double errorAhead(const LinearSteps& steps, Index horizon);

/// A forecast that is useless errs by about this many deviations, and none counts as worse.
constexpr double uselessError = 1.4;

/// How fast small deviations grow in each step, in nats, with a column for each direction. They are
/// kept orthonormal by QR decomposition, so the means of the columns are the
/// Lyapunov exponents. The first `settling` steps after each gap are left out.
Eigen::MatrixXd growthAlong(const LinearSteps& steps, Index settling);

} // namespace ordinal
