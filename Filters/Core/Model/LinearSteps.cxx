#include "Core/Model/LinearSteps.h"

#include "Plain/Statistics.h"

#include <Eigen/Cholesky>

namespace ordinal
{
namespace
{

using Square = LinearSteps::Square;
using Vector = LinearSteps::Vector;

/// Eigen's blocked product pays only for large squares.
Square productOf(const Square& a, const Square& b)
{
  return a.rows() > fewCoordinates ? Square(a * b) : Square(a.lazyProduct(b));
}

/// What is known of the true state, as an offset from the measured one.
struct Belief
{
  Vector offset;
  Square variance;
};

/// Calls `action(step, belief before, forecast after, spread of that about the measurement)` for
/// each step that is no gap.
template <class Action>
void filterAlong(const LinearSteps& steps, const StepErrors& errors, const Action& action)
{
  const Square noise = errors.ofMeasuring.asDiagonal();
  const Belief measured{Vector::Zero(steps.dimension()), noise};
  Belief belief = measured;
  for (Index i = 0; i < steps.count(); ++i)
  {
    if (!steps.holds(i))
    {
      belief = measured;
      continue;
    }
    const Square jacobian = steps.jacobian(i);
    const Square half = productOf(jacobian, belief.variance);
    Belief forecast{jacobian.lazyProduct(belief.offset) + steps.misses.col(i),
                    productOf(half, jacobian.transpose())};
    forecast.variance.diagonal() += errors.ofModel;
    const Eigen::LLT<Square> spread(forecast.variance + noise);
    action(i, belief, forecast, spread);

    const Square kept = spread.solve(noise).transpose();
    const Square variance = productOf(kept, forecast.variance);
    belief = {kept.lazyProduct(forecast.offset), (variance + variance.transpose()) / 2};
    if (spread.info() != Eigen::Success || !belief.variance.allFinite())
    {
      belief = measured;
    }
  }
}

} // namespace

double surpriseOf(const LinearSteps& steps, const StepErrors& errors)
{
  constexpr double freedom = 4;
  double sum = 0;
  double count = 0;
  filterAlong(steps, errors,
              [&](Index, const Belief&, const Belief& forecast, const Eigen::LLT<Square>& spread)
              {
                const double square = spread.matrixL().solve(forecast.offset).squaredNorm();
                sum += (freedom + static_cast<double>(steps.dimension())) *
                           std::log1p(square / freedom) +
                       2 * std::log(spread.matrixLLT().diagonal().prod());
                ++count;
              });
  return sum / count;
}

StateRows correctionOf(const LinearSteps& steps, const StepErrors& errors)
{
  const Index dimension = steps.dimension();
  Eigen::MatrixXd offsets = Eigen::MatrixXd::Zero(dimension, steps.count() + 1);
  Eigen::MatrixXd forecasts(dimension, steps.count());
  Eigen::MatrixXd gains(dimension * dimension, steps.count());
  filterAlong(
      steps, errors,
      [&](Index i, const Belief& belief, const Belief& forecast, const Eigen::LLT<Square>& spread)
      {
        const Square shared = productOf(steps.jacobian(i), belief.variance);
        const Square gain = forecast.variance.llt().solve(shared).transpose();
        gains.col(i) = gain.reshaped();
        forecasts.col(i) = forecast.offset;
        offsets.col(i + 1) = errors.ofMeasuring.cwiseProduct(spread.solve(forecast.offset));
      });
  for (Index i = steps.count() - 1; i >= 0; --i)
  {
    if (steps.holds(i))
    {
      const Vector change = gains.col(i)
                                .reshaped(dimension, dimension)
                                .lazyProduct(offsets.col(i + 1) - forecasts.col(i));
      offsets.col(i) += change.allFinite() ? change : Vector::Zero(dimension);
    }
  }
  return offsets.transpose();
}

double errorAhead(const LinearSteps& steps, Index horizon)
{
  constexpr Index origins = 400;
  std::vector<double> errors;
  for (Index first = 0; first + horizon <= steps.count(); first += steps.count() / origins + 1)
  {
    Vector error = Vector::Zero(steps.dimension());
    for (Index i = first; i < first + horizon; ++i)
    {
      error = Vector(steps.jacobian(i).lazyProduct(error)) + steps.misses.col(i);
    }
    errors.push_back(std::min(std::sqrt(error.cwiseAbs2().mean()), uselessError));
  }
  return meanOf(finiteOf(errors));
}

Eigen::MatrixXd growthAlong(const LinearSteps& steps, Index settling)
{
  const Index dimension = steps.dimension();
  // A reflection, so that no direction starts along a coordinate, where it might stay.
  const Vector slant = Vector::LinSpaced(dimension, 1, 2).normalized();
  const Square start = Square::Identity(dimension, dimension) - 2 * slant * slant.transpose();
  Eigen::MatrixXd growth(steps.count(), dimension);
  Square frame = start;
  Index rows = 0;
  Index taken = 0;
  for (Index i = 0; i < steps.count(); ++i)
  {
    frame = productOf(steps.jacobian(i), frame);
    for (Index k = 0; k < dimension; ++k)
    {
      for (Index earlier = 0; earlier < k; ++earlier)
      {
        frame.col(k) -= frame.col(earlier).dot(frame.col(k)) * frame.col(earlier);
      }
      const double length = frame.col(k).norm();
      frame.col(k) /= length;
      growth(rows, k) = std::log(length);
    }
    if (!steps.holds(i) || !frame.allFinite())
    {
      frame = start;
      taken = 0;
    }
    else if (++taken > settling)
    {
      ++rows;
    }
  }
  return growth.topRows(rows);
}

} // namespace ordinal
