#include "Core/Dynamics/ReturnModel.h"

#include "Plain/Statistics.h"

#include <Eigen/Eigenvalues>

namespace ordinal
{
namespace
{

constexpr int mostDimensions = 3;

/// In nats. Of so many series and models, the best beats a rival that is right by about this much.
constexpr double priceOfChoice = 4;

struct Regression
{
  double likelihood = -std::numeric_limits<double>::infinity(); ///< Its logarithm.
  Eigen::VectorXd weights;
  double error = missing; ///< The mean, on values left out one at a time.
};

/// With the likeliest of the noises, from none to ten times the variance that `kernel` has.
Regression regressionOf(const Eigen::MatrixXd& kernel, const Eigen::VectorXd& next)
{
  // The 1 lets it choose its own mean.
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver((kernel.array() + 1).matrix());
  const Eigen::MatrixXd& axes = solver.eigenvectors();
  const Eigen::ArrayXd along = axes.transpose() * next;
  Regression best;
  for (int power = -12; power <= 2; ++power)
  {
    const Eigen::ArrayXd variances =
        solver.eigenvalues().array().max(0) + std::pow(10, power / 2.0);
    const double likelihood =
        -(static_cast<double>(next.size()) * std::log((along.square() / variances).mean()) +
          variances.log().sum()) /
        2;
    if (likelihood > best.likelihood)
    {
      best = {likelihood, axes * (along / variances).matrix()};
      best.error =
          (best.weights.array() / (axes.cwiseAbs2() * variances.inverse().matrix()).array())
              .abs()
              .mean();
    }
  }
  return best;
}

/// The model that takes the columns of `past`, with its likelihood.
std::pair<ReturnModel, double> modelOf(const Eigen::MatrixXd& past, const Eigen::VectorXd& next)
{
  const Index count = past.rows();
  Eigen::ArrayXXd distances(count, count);
  for (Index k = 0; k < count; ++k)
  {
    distances.col(k) = (past.rowwise() - past.row(k)).rowwise().norm();
  }
  Regression best;
  Eigen::ArrayXXd slopes; // Of the kernel, over the offset.
  for (const double width : {0.5, 1.0, 2.0, 4.0, 8.0})
  {
    const Eigen::ArrayXXd r = std::sqrt(5) / width * distances;
    Regression fit = regressionOf((1 + r + r.square() / 3) * (-r).exp(), next);
    if (fit.likelihood > best.likelihood)
    {
      best = std::move(fit);
      slopes = 5 / (3 * width * width) * (1 + r) * (-r).exp();
    }
  }
  ReturnModel model{static_cast<int>(past.cols()), best.error, missing, {}};
  Eigen::VectorXd separation = Eigen::VectorXd::Ones(past.cols());
  // The last few returns first turn it into a direction that grows.
  for (Index step = -mostDimensions; step < count && slopes.size() > 0; ++step)
  {
    const Index k = (step + count) % count;
    const Eigen::RowVectorXd gradient =
        (slopes.col(k) * best.weights.array()).matrix().transpose() *
        (past.rowwise() - past.row(k));
    const double newest = gradient.dot(separation);
    separation.tail(past.cols() - 1) = separation.head(past.cols() - 1).eval();
    separation[0] = newest == 0 ? std::numeric_limits<double>::epsilon() : newest;
    model.logs.insert(model.logs.end(), step >= 0 ? 1 : 0, std::log(separation.norm()));
    separation.normalize();
  }
  return {std::move(model), best.likelihood};
}

} // namespace

bool ReturnModel::wins() const
{
  // A map that leaves more is too blurred for its slopes to mean anything.
  constexpr double mostError = 1.0 / 3;
  return lead > priceOfChoice && error < mostError;
}

std::optional<ReturnModel> returnModelOf(Span<const double> returns)
{
  constexpr Index memory = Index{2} * mostDimensions;
  const std::vector<double> finite = finiteOf(returns);
  const double mean = meanOf(finite);
  const double deviation = deviationOf(finite);
  // The next return, and then the earlier ones. Those before a gap are taken to be at the mean.
  Eigen::MatrixXd rows = Eigen::MatrixXd::Zero(returns.size(), memory + 1);
  Index count = 0;
  for (Index i = 0, unbroken = 0; i < returns.size(); ++i)
  {
    unbroken = isFinite(returns[i]) ? unbroken + 1 : 0;
    for (Index k = 0; unbroken > mostDimensions && k < std::min(unbroken, memory + 1); ++k)
    {
      rows(count, k) = (returns[i - k] - mean) / deviation;
    }
    count += unbroken > mostDimensions ? 1 : 0;
  }
  if (count < 2 * memory || !(deviation > 0))
  {
    return std::nullopt;
  }
  const Eigen::VectorXd next = rows.col(0).head(count);
  double linearError = std::numeric_limits<double>::infinity();
  std::optional<ReturnModel> best;
  double bestScore = -linearError;
  for (Index dimension = 1; dimension <= mostDimensions; ++dimension)
  {
    const Eigen::MatrixXd longer = rows.block(0, 1, count, 2 * dimension);
    linearError = std::min(linearError, regressionOf(longer * longer.transpose(), next).error);
    auto [model, likelihood] = modelOf(rows.block(0, 1, count, dimension), next);
    if (const double score = likelihood - priceOfChoice * static_cast<double>(dimension);
        score > bestScore)
    {
      best = std::move(model);
      bestScore = score;
    }
  }
  if (best)
  {
    // The ratio of the likelihoods, if errors have the long tails of a Laplace distribution.
    best->lead = static_cast<double>(count) * std::log(linearError / best->error) -
                 priceOfChoice * best->dimension;
  }
  return best;
}

} // namespace ordinal
