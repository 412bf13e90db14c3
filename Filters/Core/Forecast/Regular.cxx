#include "Core/Forecast/Regular.h"

#include "Core/Signal/Tones.h"
#include "Plain/Statistics.h"

namespace ordinal
{

Autoregression::Autoregression(const Eigen::ArrayXd& x, Index mostOrder)
    : mean_(meanOf(finiteOf({x.data(), x.size()})))
{
  Eigen::ArrayXd forward = x - mean_;
  Eigen::ArrayXd backward = forward;
  const auto count = static_cast<double>(x.isFinite().count());
  const auto deviation = [&] { return deviationOf(finiteOf({forward.data(), forward.size()})); };
  miss_ = deviation();
  Eigen::VectorXd weights;
  double criterion = 0;
  double least = 0;
  for (Index order = 1; order <= std::min(mostOrder, x.size() / 4); ++order)
  {
    const Eigen::ArrayXd ahead = forward.tail(forward.size() - 1);
    const Eigen::ArrayXd behind = backward.head(backward.size() - 1);
    const auto isPaired = (ahead + behind).isFinite().eval();
    const double reflection = 2 * isPaired.select(ahead * behind, 0).sum() /
                              isPaired.select(ahead.square() + behind.square(), 0).sum();
    if (!(std::abs(reflection) < 1) || isPaired.count() < 4 * order)
    {
      break;
    }
    forward = ahead - reflection * behind;
    backward = behind - reflection * ahead;
    weights =
        (Eigen::VectorXd(order) << reflection, weights - reflection * weights.reverse()).finished();
    criterion += count * std::log1p(-reflection * reflection) + std::log(count);
    if (criterion < least)
    {
      least = criterion;
      weights_ = weights;
      miss_ = deviation();
    }
  }
}

Eigen::VectorXd Autoregression::after(const Eigen::Ref<const Eigen::VectorXd>& past, Index count,
                                      Chance chance) const
{
  const Index order = weights_.size();
  const Index seen = std::min(order, past.size());
  Eigen::VectorXd path = Eigen::VectorXd::Zero(order + count);
  path.segment(order - seen, seen) = past.tail(seen).array() - mean_;
  for (Index k = 0; k < count; ++k)
  {
    path[order + k] = weights_.dot(path.segment(k, order)) + (chance ? miss_ * chance.normal() : 0);
  }
  return path.tail(count).array() + mean_;
}

Eigen::ArrayXd Autoregression::variances(Index count) const
{
  const Index order = weights_.size();
  Eigen::VectorXd response = Eigen::VectorXd::Unit(order + count, order) * miss_;
  Eigen::ArrayXd sums(count);
  for (Index k = 0; k < count; ++k)
  {
    response[order + k] += weights_.dot(response.segment(k, order));
    sums[k] = (k > 0 ? sums[k - 1] : 0) + std::pow(response[order + k], 2);
  }
  return sums;
}

Contender linearContenderFor(const Observed& observed)
{
  return {Contender::Linear,
          [&observed](Index known) -> Forecaster
          {
            constexpr Index mostOrder = 300;
            constexpr Index mostValues = 30000;
            const Autoregression model(
                observed.values.col(0).head(known).tail(std::min(known, mostValues)), mostOrder);
            return [&observed, model](Index origin, Index count, Chance chance)
            { return model.after(observed.filled.col(0).head(origin), count, chance); };
          }};
}

Contender toneContenderFor(const Observed& observed)
{
  const auto fit = [&observed](Index known) -> Forecaster
  {
    constexpr Index mostValues = 12000;
    const Index first = std::max<Index>(known - mostValues, 0);
    const Span<const double> x(&observed.filled(first, 0), known - first);
    // A fit that has not seen the last fifth tells how many tones are real, and what they miss.
    const Index split = x.size() - x.size() / 5;
    const ToneFit tried = tonesOf(x, {0, split}, {split, x.size()});
    ToneFit all = tonesOf(x, {0, x.size()}, {0, x.size()}, tried.tones.size());
    all.misses = tried.misses;
    return [first, all](Index origin, Index count, Chance chance)
    {
      Eigen::VectorXd path = all.valuesIn({origin - first, origin - first + count});
      for (Index k = 0; chance && k < count; ++k)
      {
        const double miss = all.misses[chance.below(static_cast<Index>(all.misses.size()))];
        path[k] += chance.sign() * miss;
      }
      return path;
    };
  };
  return {Contender::Tones, fit};
}

} // namespace ordinal
