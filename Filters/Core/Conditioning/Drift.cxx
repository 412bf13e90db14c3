#include "Core/Conditioning/Drift.h"

#include <Eigen/QR>

#include <array>

namespace ordinal
{
namespace
{

struct Trend
{
  Eigen::VectorXd coefficients;
  Eigen::VectorXd fitted;
  double scatter = 0; ///< About the fit.
};

/// The scatter from one value to the next, which a single jump does not raise.
double roughScatterOf(const Eigen::VectorXd& values)
{
  const Eigen::VectorXd steps =
      (values.tail(values.size() - 1) - values.head(values.size() - 1)).cwiseAbs();
  return deviationsPerMedian * medianOf({steps.begin(), steps.end()}) / M_SQRT2;
}

/// The polynomial of the lowest degree that leaves no significant trend. It is a constant unless it
/// explains most of the variance.
Trend trendOf(const Eigen::ArrayXd& places, const Eigen::VectorXd& values)
{
  constexpr Index highestDegree = 6;
  // Each degree must explain this many times the variance that is left, as chance does once in a
  // thousand times.
  constexpr double significant = 12;
  constexpr double mostLeft = 0.35;

  const Index count = values.size();
  Eigen::MatrixXd basis = Eigen::MatrixXd::Ones(count, highestDegree + 1);
  basis.col(1) = places;
  for (Index k = 2; k <= highestDegree; ++k)
  {
    basis.col(k) = 2 * places * basis.col(k - 1).array() - basis.col(k - 2).array();
  }
  const auto fitOf = [&](Index degree)
  {
    const Eigen::MatrixXd terms = basis.leftCols(degree + 1);
    Trend trend{terms.householderQr().solve(values), {}};
    trend.fitted = terms * trend.coefficients;
    trend.scatter = (values - trend.fitted).norm() / std::sqrt(count - degree - 1);
    return trend;
  };
  const Trend constant = fitOf(0);
  Trend best = constant;
  for (Index degree = 1; degree <= std::min(highestDegree, count / 5); ++degree)
  {
    const Trend next = fitOf(degree);
    const auto added = static_cast<double>(next.coefficients.size() - best.coefficients.size());
    if ((next.fitted - best.fitted).squaredNorm() >
        significant * added * next.scatter * next.scatter)
    {
      best = next;
    }
  }
  return best.scatter * best.scatter < mostLeft * constant.scatter * constant.scatter ? best
                                                                                      : constant;
}

} // namespace

std::optional<Drift> Drift::of(const Blocks& blocks)
{
  constexpr Index fewestGroups = 10;
  constexpr Index mostGroups = 64;
  // Several blocks, so that a chaotic signal shows its usual range in each group.
  constexpr Index fewestBlocks = 3;
  // A drift is treated if it has this share of the signal's deviation.
  constexpr double matters = 0.1;
  // A step of this share of the whole drift, within two groups, is a jump.
  constexpr double jump = 0.6;

  const Index length = std::max(fewestBlocks, (blocks.count() - 1) / mostGroups + 1);
  std::vector<std::array<double, 5>> rows;
  BlockSummary within;
  for (Index k = 0; k + length <= blocks.count(); k += length)
  {
    const BlockSummary group = blocks.joined({k, k + length});
    if (group.count > 0.9 * static_cast<double>(length * blocks.length))
    {
      const auto [low, high] = group.extremes;
      rows.push_back({(static_cast<double>(k) + static_cast<double>(length) / 2) *
                          static_cast<double>(blocks.length),
                      group.mean, (low + high) / 2, low, high});
      within.count += group.count;
      within.squares += group.squares;
    }
  }
  const auto count = static_cast<Index>(rows.size());
  if (count < fewestGroups)
  {
    return std::nullopt;
  }
  const Eigen::MatrixXd table =
      Eigen::Map<const Eigen::Matrix<double, Eigen::Dynamic, 5, Eigen::RowMajor>>(rows[0].data(),
                                                                                  count, 5);
  Drift drift;
  drift.first_ = table(0, 0);
  drift.last_ = table(count - 1, 0);
  const Eigen::ArrayXd places =
      2 * (table.col(0).array() - drift.first_) / (drift.last_ - drift.first_) - 1;

  // The mean is the steadier measure of most signals, and the middle of the range of a double
  // scroll.
  const Trend byMean = trendOf(places, table.col(1));
  const Trend byMiddle = trendOf(places, table.col(2));
  const bool isByMean = byMean.scatter <= byMiddle.scatter;
  const Trend& trend = isByMean ? byMean : byMiddle;
  const Eigen::VectorXd change = trend.fitted.array() - trend.fitted.mean();
  const double size = change.maxCoeff() - change.minCoeff();
  const auto follows = [&](Index column)
  {
    const double slope = change.dot(table.col(column)) / change.squaredNorm();
    return slope > 0.5 && slope < 2;
  };
  const Eigen::VectorXd levels = table.col(isByMean ? 1 : 2);
  const double largestStep =
      (levels.tail(count - 2) - levels.head(count - 2)).cwiseAbs().maxCoeff();
  // Chance makes steps of up to about four times the scatter.
  const double byChance = 4 * std::min(trend.scatter, roughScatterOf(levels));
  if (!(size > matters * within.deviation()) || !follows(3) || !follows(4) ||
      largestStep > jump * size + byChance)
  {
    return std::nullopt;
  }
  drift.coefficients_ = trend.coefficients * blocks.unit;
  drift.coefficients_[0] -= trend.fitted.mean() * blocks.unit;
  drift.size_ = size * blocks.unit;
  return drift;
}

double Drift::at(Index sample) const
{
  const double place = 2 * (static_cast<double>(sample) - first_) / (last_ - first_) - 1;
  double next = 0;
  double afterNext = 0;
  for (Index k = coefficients_.size() - 1; k > 0; --k)
  {
    afterNext = std::exchange(next, coefficients_[k] + 2 * place * next - afterNext);
  }
  return coefficients_[0] + place * next - afterNext;
}

} // namespace ordinal
