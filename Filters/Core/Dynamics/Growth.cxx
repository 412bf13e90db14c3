#include "Core/Dynamics/Growth.h"

#include "Core/Dynamics/MeanError.h"
#include "Plain/Statistics.h"

#include <Eigen/LU>

#include <numeric>

namespace ordinal
{
namespace
{

/// With the columns in the order of their means, the largest first.
Eigen::MatrixXd sortedByMean(const Eigen::MatrixXd& growth)
{
  const Eigen::VectorXd sums = growth.colwise().sum();
  std::vector<Index> order(growth.cols());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return sums[a] > sums[b]; });
  return growth(Eigen::indexing::all, order);
}

/// No flow turns a volume inside out. A model does where the contraction within one step is
/// stronger than it can express.
bool oftenReverses(const LinearSteps& steps)
{
  constexpr Index probes = 1000;
  constexpr double often = 0.05;
  std::vector<double> reversals;
  for (Index i = 0; i < steps.count(); i += steps.count() / probes + 1)
  {
    reversals.insert(reversals.end(), steps.holds(i) ? 1 : 0,
                     steps.jacobian(i).determinant() < 0 ? 1 : 0);
  }
  return meanOf(reversals) > often;
}

/// Data that keeps to a surface, as that of a drive or of a conserved energy does, has no extent
/// across it. A simple model finds a second zero there, and a richer one follows the pull. Where
/// that explains how `rates` differ from the `other`, this is the order with that zero last.
std::optional<std::vector<Index>> withoutExtraZero(const Eigen::ArrayXd& rates,
                                                   const Eigen::ArrayXd& other)
{
  const auto isZero = (rates.abs() <= rates[0] / 10).eval();
  if (isZero.count() < 2)
  {
    return std::nullopt;
  }
  std::vector<Index> order(rates.size());
  std::iota(order.begin(), order.end(), 0);
  const auto extra = std::find_if(order.rbegin(), order.rend(), [&](Index k) { return isZero[k]; });
  std::rotate(extra.base() - 1, extra.base(), order.end());
  const auto differenceOf = [&](const Eigen::ArrayXd& some)
  { return (some - other).head(rates.size() - 1).abs().sum(); };
  return 2 * differenceOf(rates(order)) < differenceOf(rates) ? std::optional(order) : std::nullopt;
}

/// A flow's zero exponent does not vary from record to record. What seems to is growth that it
/// passes back and forth with the others, and that is no error of theirs either.
Eigen::ArrayXd marginsOfParts(const Eigen::MatrixXd& growth, std::optional<Index> zero)
{
  const auto variationOf = [&](Index k) {
    return slowVariationOf({growth.col(k).data(), growth.rows()});
  };
  const SlowVariation passed = zero ? variationOf(*zero) : SlowVariation::Zero();
  Eigen::ArrayXd margins(growth.cols());
  for (Index k = 0; k < margins.size(); ++k)
  {
    const SlowVariation own = variationOf(k);
    margins[k] = k == zero ? 0 : std::min(marginOf(own), marginOf(own + passed));
  }
  return margins;
}

} // namespace

Growth growthOf(const LinearSteps& steps, double cycle)
{
  const bool isFlow = cycle != 1;
  return {sortedByMean(growthAlong(steps, isFlow ? std::lround(2 * cycle) : 10)),
          isFlow && oftenReverses(steps)};
}

bool Growth::stretches() const
{
  // In nats over the record. Regular motion, too, can part two states by a few.
  constexpr double leastGrowth = 5;
  return logs.rows() >= fewestToVary && logs.col(0).sum() > leastGrowth;
}

ModelRates checked(Growth growth, Growth pulled, Growth other, double pulls, bool isFlow)
{
  if (const auto order = withoutExtraZero(growth.means(), other.means()))
  {
    growth.reorder(*order);
    pulled.reorder(*order);
  }
  else if (const auto order = withoutExtraZero(other.means(), growth.means()))
  {
    other.reorder(*order);
  }
  ModelRates rates{growth.means()};
  const auto allButLast = rates.values.head(std::max<Index>(rates.values.size() - 1, 1));
  const double offZero = isFlow ? allButLast.abs().minCoeff(&rates.zero.emplace()) : 0;
  rates.ofModel = ((pulls * (pulled.means() - rates.values)).square() +
                   (other.means() - rates.values).square() + offZero * offZero)
                      .sqrt();
  rates.ofModel.tail(growth.isTooSteep ? 1 : 0) = std::numeric_limits<double>::infinity();
  rates.ofParts = marginsOfParts(growth.logs, rates.zero);
  // Two that stretch about alike may have changed places, and then so have their errors.
  for (Index k = 0; k + 1 < rates.values.size(); ++k)
  {
    const double next = rates.ofModel[k + 1];
    if (rates.values[k + 1] > 2 * next &&
        rates.values[k] - rates.values[k + 1] < rates.ofModel[k] + next)
    {
      rates.ofModel[k] = std::max(rates.ofModel[k], next);
    }
  }
  return rates;
}

Index ModelRates::supported() const
{
  Index count = 0;
  while (count < values.size() &&
         (count > 0 || isSkilful(overNulls) ? 2 : 3) * ofModel[count] <= scaleOf(count))
  {
    ++count;
  }
  return values[0] > 0 && (count > zero.value_or(0) || isSkilful(overNulls)) ? count : 0;
}

Exponent estimateOf(double rate, double ofParts, double ofModel, double scale, double time)
{
  const double margin = std::hypot(ofParts, ofModel, leastBias * scale);
  return {rate / time,
          (rate - margin) / time,
          (rate + margin) / time,
          {3 * margin <= scale ? Cause::None
           : ofParts > ofModel ? Cause::PartsDiffer
                               : Cause::FormOfModel,
           margin / scale},
          Estimator::Model};
}

} // namespace ordinal
