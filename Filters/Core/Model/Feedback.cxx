#include "Core/Model/Feedback.h"

#include "Core/Signal/Fourier.h"
#include "Core/Signal/Interpolation.h"
#include "Core/Signal/Resampling.h"
#include "Core/Signal/Roughness.h"
#include "Plain/Random.h"
#include "Plain/Statistics.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace ordinal
{
namespace
{

/// The terms of F are the products, the powers of the present, and the polynomials of the past.
constexpr Index productTerms = 5;
constexpr Index presentTerms = 4;
constexpr Index pastTerms = 24;

/// Chebyshev's polynomials of the degrees from 1 to `count`, a column each.
Eigen::MatrixXd chebyshevOf(const Eigen::ArrayXd& u, Index count)
{
  Eigen::ArrayXXd values(u.size(), count);
  values.col(0) = u;
  values.col(1) = 2 * u.square() - 1;
  for (Index k = 2; k < count; ++k)
  {
    values.col(k) = 2 * u * values.col(k - 1) - values.col(k - 2);
  }
  return values;
}

/// With gaps as zeros, and each column at right angles to a constant and to those before it.
void orthonormalise(Eigen::Ref<Eigen::MatrixXd> columns)
{
  const Eigen::VectorXd isKnown = columns.array().isFinite().rowwise().all().cast<double>();
  for (Index k = 0; k < columns.cols(); ++k)
  {
    auto own = columns.col(k);
    own = (isKnown.array() > 0).select(own, 0);
    own -= isKnown * (own.sum() / isKnown.sum());
    own -= columns.leftCols(k) * (columns.leftCols(k).transpose() * own).eval();
    // A signal of few levels has fewer polynomials.
    own *= own.norm() > 1e-6 ? 1 / own.norm() : 0;
  }
}

/// The values a `delay` earlier, by the polynomial through six.
Eigen::ArrayXd delayed(const Eigen::ArrayXd& x, double delay)
{
  const auto whole = static_cast<Index>(delay);
  const double share = delay - static_cast<double>(whole);
  const Range nodes = share > 0 ? Range{-2, 4} : Range{0, 1};
  const Index first = whole + nodes.end - 1;
  const Index count =
      std::max<Index>(x.size() - first - std::max<Index>(-whole - nodes.begin, 0), 0);
  Eigen::ArrayXd past = Eigen::ArrayXd::Constant(x.size(), missing);
  past.segment(first, count) = 0;
  for (Index node = nodes.begin; node < nodes.end; ++node)
  {
    double weight = 1;
    for (Index other = nodes.begin; other < nodes.end; ++other)
    {
      weight *= other == node
                    ? 1
                    : (share - static_cast<double>(other)) / static_cast<double>(node - other);
    }
    past.segment(first, count) += weight * x.segment(first - whole - node, count);
  }
  return past;
}

/// The mean of each column under a short Gaussian window, or else that of its rate of change. An
/// equation stays true when both sides are so averaged, and loses most of its noise.
Eigen::MatrixXd averaged(const Eigen::Ref<const Eigen::MatrixXd>& columns, bool ofRate)
{
  constexpr Index reach = 5;
  constexpr double variance = 1.5;
  const Index count = (columns.rows() - 2 * reach) / 2;
  Eigen::MatrixXd means = Eigen::MatrixXd::Zero(count, columns.cols());
  for (Index k = 0; k <= 2 * reach; ++k)
  {
    const auto t = static_cast<double>(k - reach);
    means += (ofRate ? t / variance : 1) * std::exp(-t * t / (2 * variance)) *
             columns(Eigen::seqN(k, count, 2), Eigen::indexing::all);
  }
  return means;
}

/// To the next value for a map, and at each value for a flow.
Eigen::ArrayXd ratesOf(const Eigen::ArrayXd& x, bool isFlow)
{
  const Index span = isFlow ? 2 : 1;
  Eigen::ArrayXd rates = Eigen::ArrayXd::Constant(x.size(), missing);
  rates.segment(span - 1, x.size() - span) =
      (x.tail(x.size() - span) - x.head(x.size() - span)) / static_cast<double>(span);
  return rates;
}

} // namespace

Feedback::Feedback(Eigen::ArrayXd x, bool isFlow) : x_(std::move(x)), isFlow_(isFlow)
{
  const Extremes range = extremesOf({x_.data(), x_.size()});
  middle_ = (range.low + range.high) / 2;
  reach_ = (range.high - range.low) / 2;
}

/// For every lag at once, by Fourier transforms: what a polynomial of the past leaves of the rate,
/// beside a quadratic of the present.
std::optional<Index> Feedback::roughDelay() const
{
  constexpr Index degree = 10;
  // A system of few variables, or a cycle, is explained about as well by many lags.
  constexpr double farBetter = 0.5;
  constexpr Index fewestLags = 3; // A shorter memory is a system of few variables.

  const Index size = fastSizeUpTo(x_.size() + x_.size() / 4);
  const Index lags = size - x_.size();
  Eigen::MatrixXd past = chebyshevOf((x_ - middle_) / reach_, degree);
  Eigen::MatrixXd present(x_.size(), 3);
  present << past.leftCols(2), ratesOf(x_, isFlow_);
  orthonormalise(past);
  orthonormalise(present);
  Fourier fourier(size);
  const auto transformOf = [&](const auto& column) {
    return fourier.forward({column.begin(), column.end()});
  };
  const std::array ofPresent{transformOf(present.col(0)), transformOf(present.col(1)),
                             transformOf(present.col(2))};
  // For each lag, the products of the three columns of the present as the past explains them.
  std::vector<Eigen::Matrix3d> shared(std::max<Index>(lags, 0), Eigen::Matrix3d::Zero());
  for (Index k = 0; k < degree; ++k)
  {
    const Coefficients ofPast = transformOf(past.col(k));
    std::array<std::vector<double>, 3> sums;
    for (std::size_t j = 0; j < sums.size(); ++j)
    {
      Coefficients product(ofPast.size());
      std::transform(ofPresent[j].begin(), ofPresent[j].end(), ofPast.begin(), product.begin(),
                     [](auto a, auto b) { return a * std::conj(b); });
      sums[j] = fourier.inverse(product);
    }
    for (Index lag = 0; lag < lags; ++lag)
    {
      const Eigen::Vector3d own(sums[0][lag], sums[1][lag], sums[2][lag]);
      // Only so many values are paired.
      shared[lag] += own * own.transpose() /
                     std::pow(1 - static_cast<double>(lag) / static_cast<double>(x_.size()), 2);
    }
  }
  std::vector<double> left;
  for (const Eigen::Matrix3d& one : shared)
  {
    const Eigen::Matrix3d rest = 1.001 * Eigen::Matrix3d::Identity() - one;
    const Eigen::Vector2d across = rest.col(2).head<2>();
    left.push_back(
        std::max(rest(2, 2) - across.dot(rest.topLeftCorner<2, 2>().ldlt().solve(across)), 0.0));
  }
  std::vector<std::pair<double, Index>> dips{{1, 0}, {1, 0}};
  for (Index lag = isFlow_ ? fewestLags : 1; lag + 1 < lags; ++lag)
  {
    if (left[lag] <= left[lag - 1] && left[lag] < left[lag + 1])
    {
      dips.emplace_back(left[lag], lag);
    }
  }
  std::partial_sort(dips.begin(), dips.begin() + 2, dips.end());
  return dips[0].second >= fewestLags && dips[0].first < farBetter * dips[1].first
             ? std::optional(dips[0].second)
             : std::nullopt;
}

Eigen::MatrixXd Feedback::termsAt(const Eigen::ArrayXd& present, const Eigen::ArrayXd& past) const
{
  const Eigen::ArrayXd now = (present - middle_) / reach_;
  const Eigen::MatrixXd ofPast = chebyshevOf((past - middle_) / reach_, pastTerms);
  Eigen::MatrixXd terms(now.size(), productTerms + presentTerms + pastTerms);
  terms << now.matrix().asDiagonal() * ofPast.leftCols(productTerms),
      Eigen::VectorXd::Ones(now.size()), chebyshevOf(now, presentTerms - 1), ofPast;
  return terms;
}

/// From the first `rows` values after the delay.
std::vector<Feedback::Law> Feedback::lawsWith(double delay, Index rows) const
{
  constexpr Index stretch = 64; // Of equations. Every fourth is held out.
  const auto first = static_cast<Index>(delay);
  const Eigen::ArrayXd x = x_.head(std::min(x_.size(), first + rows));
  rows = x.size() - first;
  Eigen::MatrixXd sides = termsAt(x.tail(rows), delayed(x, delay).tail(rows));
  const Index size = sides.cols();
  sides = isFlow_ ? averaged(sides, false) : sides;
  sides.conservativeResize(Eigen::NoChange, size + 1);
  sides.col(size) = isFlow_ ? averaged(x.tail(rows).matrix(), true)
                            : Eigen::MatrixXd(ratesOf(x, false).tail(rows));
  std::array<std::vector<Index>, 2> parts;
  for (Index row = 0; row < sides.rows(); ++row)
  {
    std::vector<Index>& part = parts[row / stretch % 4 == 2 ? 1 : 0];
    part.insert(part.end(), isFinite(sides.row(row).sum()) ? 1 : 0, row);
  }
  const auto momentsOf = [&](const std::vector<Index>& part) -> Eigen::MatrixXd
  {
    Eigen::MatrixXd moments = Eigen::MatrixXd::Zero(size + 1, size + 1);
    moments.selfadjointView<Eigen::Lower>().rankUpdate(
        sides(part, Eigen::indexing::all).eval().transpose());
    return moments.selfadjointView<Eigen::Lower>();
  };
  Eigen::MatrixXd fitted = momentsOf(parts[0]);
  const Eigen::MatrixXd held = momentsOf(parts[1]);
  fitted.diagonal() *= 1 + 1e-10;
  std::vector<Law> laws;
  for (const Index degree : {5, 8, 12, 17, 24})
  {
    for (const Index start : {productTerms, Index{0}})
    {
      const Index count = productTerms + presentTerms + degree - start;
      Eigen::VectorXd weights = -Eigen::VectorXd::Unit(size + 1, size);
      weights.segment(start, count) = fitted.block(start, start, count, count)
                                          .ldlt()
                                          .solve(fitted.col(size).segment(start, count));
      const double share = std::sqrt(std::abs(weights.dot(held * weights)) / held(size, size));
      laws.push_back({weights.head(size), isFinite(share) ? share : 1});
    }
  }
  std::stable_sort(laws.begin(), laws.end(),
                   [](const Law& a, const Law& b) { return a.unexplained < b.unexplained; });
  return laws;
}

std::optional<Feedback> Feedback::of(Eigen::ArrayXd x, bool isFlow)
{
  constexpr Index fewestValues = 500;
  constexpr Index rowsToPlace = 2000; // They fix the delay to a small share of a step.
  if (x.isFinite().count() < fewestValues)
  {
    return std::nullopt;
  }
  Feedback found(std::move(x), isFlow);
  const auto rough = found.roughDelay();
  if (!rough)
  {
    return std::nullopt;
  }
  found.delay_ = static_cast<double>(*rough);
  if (isFlow)
  {
    found.delay_ = highestBetween(found.delay_ - 1, found.delay_ + 1,
                                  [&](double delay)
                                  { return -found.lawsWith(delay, rowsToPlace)[0].unexplained; });
  }
  found.laws_ = found.lawsWith(found.delay_, found.x_.size());
  return found;
}

Feedback::Path Feedback::pathOf(const Law& law, bool moreNoise) const
{
  constexpr double nudge = 1e-6;
  constexpr Index atOnce = 512;
  const Index parts = isFlow_ ? 3 : 1;
  // A law misses by about as much as the noise of the values that it is given.
  const double noise =
      moreNoise ? std::min(usualRoughnessOf({x_.data(), x_.size()}), law.unexplained) : 0;
  Random random(1);
  const Eigen::ArrayXd seen = x_.unaryExpr(
      [&](double value) { return noise > 0 ? value + noise * random.normal() : value; });
  const std::vector<double> fine =
      resampled({seen.data(), seen.size()}, 1 / static_cast<double>(parts)).values;
  const Eigen::ArrayXd x =
      Eigen::Map<const Eigen::ArrayXd>(fine.data(), static_cast<Index>(fine.size()));
  const Eigen::ArrayXd past = delayed(x, delay_ * static_cast<double>(parts));
  Path path{parts, x, -static_cast<double>(parts) * ratesOf(x, isFlow_), x, x};
  for (Index first = 0; first < x.size(); first += atOnce)
  {
    const auto some = Eigen::seqN(first, std::min(atOnce, x.size() - first));
    const auto rateAt = [&](double ofPresent, double ofPast) -> Eigen::ArrayXd
    { return termsAt(x(some) + ofPresent, past(some) + ofPast) * law.weights; };
    const Eigen::ArrayXd rates = rateAt(0, 0);
    path.rates(some) = rates;
    path.misses(some) += rates;
    path.byPresent(some) = (rateAt(nudge, 0) - rates) / nudge;
    path.byPast(some) = (rateAt(0, nudge) - rates) / nudge;
  }
  return path;
}

} // namespace ordinal
