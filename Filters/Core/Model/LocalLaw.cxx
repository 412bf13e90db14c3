#include "Core/Model/LocalLaw.h"

#include <Eigen/Cholesky>

namespace ordinal
{
namespace
{

/// Single precision, in which most data has been stored, rounds by about the root of this.
constexpr double leastRidge = 1e-16;

template <class Distances>
auto maternOf(const Distances& r)
{
  return (1 + r * (1 + r * (0.4 + r * (1.0 / 15)))) * (-r).exp();
}

} // namespace

Eigen::MatrixXd LocalLaw::Patch::offsetsFrom(const Eigen::VectorXd& point) const
{
  return ((*states_)(Eigen::indexing::all, rows_).colwise() - point).transpose() * (1 / length_);
}

Eigen::VectorXd LocalLaw::Patch::at(const Eigen::VectorXd& point) const
{
  const Eigen::ArrayXd r = offsetsFrom(point).rowwise().norm();
  return mean_ + weights_.transpose() * maternOf(r).matrix().eval();
}

Eigen::VectorXd LocalLaw::Patch::within(const Eigen::VectorXd& point) const
{
  return at(point).cwiseMax(mean_ - 2 * reach_).cwiseMin(mean_ + 2 * reach_);
}

Eigen::MatrixXd LocalLaw::Patch::slopesAt(const Eigen::VectorXd& point) const
{
  const Eigen::MatrixXd offsets = offsetsFrom(point);
  const Eigen::ArrayXd r = offsets.rowwise().norm();
  const Eigen::VectorXd falls = (3 + r * (3 + r)) * (-r).exp() / (15 * length_);
  return weights_.transpose() * (falls.asDiagonal() * offsets);
}

LocalLaw::LocalLaw(const StateRows& states, const Eigen::MatrixXd& targets)
    : states_(states.transpose()), targets_(targets.transpose())
{
  const Index searched = std::min(states_.rows(), NearestPoints::mostDimensions);
  std::vector<float> coordinates;
  for (Index row = 0; row < states_.cols(); ++row)
  {
    if (states_.col(row).allFinite() && targets_.col(row).allFinite())
    {
      rows_.push_back(static_cast<std::int32_t>(row));
      coordinates.insert(coordinates.end(), &states_(0, row), &states_(0, row) + searched);
    }
  }
  search_.emplace(coordinates, searched, rows_);
}

std::vector<std::int32_t> LocalLaw::nearest(const Eigen::VectorXd& point, Index count) const
{
  const Eigen::VectorXf rough = point.cast<float>();
  std::vector<std::int32_t> rows;
  for (const NearestPoints::Found& found : search_->nearest(rough.data(), count))
  {
    rows.push_back(found.point);
  }
  return rows;
}

LocalLaw::Patch LocalLaw::fitAt(Index row, const Form& form, Index theilerWindow) const
{
  const Eigen::VectorXd centre = state(row);
  Patch patch;
  patch.states_ = &states_;
  for (const std::int32_t other :
       nearest(centre, form.neighbours + std::max<Index>(2 * theilerWindow + 1, 0)))
  {
    if (std::abs(other - row) > theilerWindow &&
        static_cast<Index>(patch.rows_.size()) < form.neighbours)
    {
      patch.rows_.push_back(other);
    }
  }
  if (patch.rows_.empty())
  {
    patch.reach_ = patch.mean_ = Eigen::VectorXd::Zero(targets_.rows());
    patch.weights_.resize(0, targets_.rows());
    return patch;
  }
  Eigen::MatrixXd offsets = patch.offsetsFrom(centre);
  patch.length_ = form.width * std::sqrt(offsets.rowwise().squaredNorm().maxCoeff() + leastRidge);
  offsets /= patch.length_;
  const Index count = offsets.rows();
  Eigen::MatrixXd kernel(count, count);
  Eigen::ArrayXd distances(count);
  for (Index k = 0; k < count; ++k)
  {
    auto r = distances.head(count - k);
    r.setZero();
    for (Index axis = 0; axis < offsets.cols(); ++axis)
    {
      r += (offsets.col(axis).tail(count - k).array() - offsets(k, axis)).square();
    }
    r = r.sqrt();
    kernel.col(k).tail(count - k) = maternOf(r);
  }
  patch.weights_ = targets_(Eigen::indexing::all, patch.rows_).transpose();
  patch.mean_ = patch.weights_.colwise().mean();
  patch.weights_.rowwise() -= patch.mean_.transpose();
  patch.reach_ = patch.weights_.cwiseAbs().colwise().maxCoeff();

  // The targets vary about as much as the states do. Where states coincide, rounding needs more.
  constexpr double rounding = 1e-14;
  Eigen::LLT<Eigen::MatrixXd> factors;
  double ridge = rounding + form.ridge / std::pow(patch.length_, 2);
  do
  {
    kernel.diagonal().array() += std::exchange(ridge, 100 * ridge);
  } while (factors.compute(kernel).info() != Eigen::Success && ridge < 1);
  factors.solveInPlace(patch.weights_);
  return patch;
}

Eigen::MatrixXd LocalLaw::missesOf(const Form& form, Index theilerWindow, Index most) const
{
  const auto all = static_cast<Index>(rows_.size());
  Eigen::MatrixXd misses(targets_.rows(), std::min(most, all));
  for (Index k = 0; k < misses.cols(); ++k)
  {
    const Index row = probe(k, misses.cols());
    misses.col(k) = target(row) - fitAt(row, form, theilerWindow).within(state(row));
  }
  return misses;
}

TunedForm withBestRidge(const LocalLaw::Form& form,
                        const std::function<double(const LocalLaw::Form&)>& errorOf)
{
  constexpr double factor = 20;
  constexpr double plainly = 0.97;
  TunedForm best{form, 0};
  best.form.ridge = std::max(form.ridge, leastRidge);
  best.error = errorOf(best.form);
  for (const double change : {1 / factor, factor})
  {
    const double before = best.error;
    for (TunedForm next = best; (next.form.ridge *= change) > leastRidge && next.form.ridge < 1;)
    {
      next.error = errorOf(next.form);
      if (!(next.error < plainly * best.error))
      {
        break;
      }
      best = next;
    }
    if (best.error < before)
    {
      break;
    }
  }
  return best;
}

} // namespace ordinal
