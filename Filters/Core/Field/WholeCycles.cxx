#include "Core/Field/WholeCycles.h"

#include "Core/Signal/Interpolation.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// In median misses. Gaussian noise goes as far once in 20,000 values.
constexpr double wildness = 6;

Return cycleAt(double time, double length)
{
  return {0, 0, 0, time, length};
}

/// Each of so many successive returns.
std::vector<Return> groupsOf(Span<const Return> returns, Index count)
{
  std::vector<Return> groups;
  for (Index first = 0; first + count <= returns.size(); first += count)
  {
    const Return& last = returns[first + count - 1];
    groups.push_back(
        cycleAt(returns[first].time, last.time + last.returnTime - returns[first].time));
  }
  return groups;
}

/// For each column of misses, the least that is wild. The ringing beside a front is far from its
/// usual miss, and is small beside the `motion`.
Eigen::ArrayXXd limitsOf(const Eigen::ArrayXXd& misses, double motion)
{
  Eigen::ArrayXXd limits = misses.abs();
  for (auto column : limits.colwise())
  {
    column.setConstant(std::max(wildness * medianOf({column.begin(), column.end()}), motion));
  }
  return limits;
}

} // namespace

std::vector<Return> CycleRule::cyclesAmong(Span<const Return> single,
                                           Span<const double> times) const
{
  if (period == 0)
  {
    return groupsOf(single, returns);
  }
  const std::vector<double> crossings = crossingsAmong(single, times);
  const double first = crossings.empty() ? times[0] : crossings[0];
  const double count = (times[times.size() - 1] - first) / period;
  if (!(count >= 1 && count <= static_cast<double>(times.size())))
  {
    throw Error(
        "Period is ", period, ", and the ", times.size(), " steps last ",
        times[times.size() - 1] - first,
        ". Give one that is shorter than that and longer than a step, in the mesh's own time.");
  }
  std::vector<Return> cycles;
  while (static_cast<double>(cycles.size()) + 1 <= count)
  {
    cycles.push_back(cycleAt(first + period * static_cast<double>(cycles.size()), period));
  }
  return cycles;
}

std::string CycleRule::remark() const
{
  return text(returns > 1 ? text(" The flow repeats only after ", returns, " returns of the map.")
                          : "",
              period > 0 ? " A fixed period fits it better than the crossings do." : "");
}

bool CycleSample::Agreement::hasWild() const
{
  constexpr double chance = 0.0005; // Ten times the share of Gaussian noise.
  return wild > chance;
}

std::string CycleSample::Agreement::remark() const
{
  return " About " + rounded(100 * wild, 2) + "% of the values are wild, and were left out.";
}

std::string CycleSample::Agreement::warning() const
{
  constexpr double much = 0.25;
  return differing > much
             ? text("The cycles do not agree: their mean leaves ", std::lround(100 * differing),
                    "% of the variance. The flow is irregular or noisy, or has another period. If "
                    "you know that, give it as Period.")
             : "";
}

CycleSample::CycleSample(const std::vector<std::vector<double>>& histories,
                         std::vector<double> times)
    : times_(std::move(times)), values_(times_.size(), histories.size())
{
  Index count = 0;
  for (const std::vector<double>& history : histories)
  {
    const std::vector<double> finite = finiteOf(history);
    if (10 * finite.size() >= 9 * history.size() && deviationOf(finite) > 0)
    {
      const Eigen::Map<const Eigen::ArrayXd> x(history.data(), values_.rows());
      values_.col(count++) = x.isFinite().select(x - meanOf(finite), 0);
    }
  }
  values_.conservativeResize(Eigen::NoChange, count);
  std::vector<double> squares;
  for (const auto history : values_.colwise())
  {
    // Quantiles, which wild values do not move. A sine has this many deviations between them.
    const std::vector<double> all(history.begin(), history.end());
    squares.push_back(std::pow((quantileOf(all, 0.95) - quantileOf(all, 0.05)) / 2.8, 2));
  }
  motion_ = std::sqrt(meanOf(squares));
}

Eigen::ArrayXXd CycleSample::missesOf(Span<const Return> cycles, Index harmonics) const
{
  constexpr Index fewestCycles = 3;
  const auto liesWithin = [&](const Return& one)
  {
    return one.time >= times_.front() && one.time + one.returnTime <= times_.back() &&
           one.returnTime > 0;
  };
  if (values_.size() == 0 || std::count_if(cycles.begin(), cycles.end(), liesWithin) < fewestCycles)
  {
    return {};
  }
  const PhaseFit fit(cycles, times_, harmonics);
  const Eigen::MatrixXd some = values_(fit.sums.steps, Eigen::indexing::all);
  const auto spare = static_cast<double>(fit.waves.rows() - fit.waves.cols());
  if (2 * spare < static_cast<double>(some.rows()))
  {
    return {};
  }
  // Wild values are drawn in towards the mean, so that they have less and less say in it.
  constexpr int rounds = 4;
  Eigen::ArrayXXd misses = some - fit.waves * (fit.sums.weights.transpose() * some);
  for (int round = 0; round < rounds && (misses.abs() > motion_).any(); ++round)
  {
    const Eigen::ArrayXXd limits = limitsOf(misses, motion_);
    misses -=
        (fit.waves * (fit.sums.weights.transpose() * misses.min(limits).max(-limits).matrix()))
            .array();
  }
  return misses * std::sqrt(static_cast<double>(some.rows()) / spare);
}

CycleRule CycleSample::bestRuleFor(Span<const Return> returns) const
{
  constexpr Index mostReturns = 8;
  constexpr Index harmonicsOfEach = 5;
  constexpr double plainly = 0.85;
  constexpr double negligible = 0.003; // Of the motion.
  constexpr int guesses = 8;           // To each side.
  const auto errorOf = [&](Span<const Return> cycles, Index count)
  {
    const Eigen::ArrayXXd misses = missesOf(cycles, harmonicsOfEach * count);
    return misses.size() > 0 ? misses.abs().min(2 * motion_).mean() + negligible * motion_
                             : HUGE_VAL;
  };
  double least = errorOf(returns, 1);
  if (!isFinite(least) || plainly * least < negligible * motion_)
  {
    return {};
  }
  // Noise moves the crossings, and hides some. A fixed period is then the better clock.
  const std::vector<double> crossings = crossingsAmong(returns, times_);
  std::vector<double> lengths(crossings.size() - 1);
  std::transform(crossings.begin() + 1, crossings.end(), crossings.begin(), lengths.begin(),
                 std::minus());
  const double span = times_.back() - crossings[0];
  const auto errorAt = [&](double period, Index count)
  {
    const double length = period * static_cast<double>(count);
    return length < span && length * static_cast<double>(times_.size()) > span
               ? errorOf(CycleRule{1, length}.cyclesAmong(returns, times_), count)
               : HUGE_VAL;
  };
  // A change by this much slips a quarter of a cycle over the record.
  const double usual = medianOf(lengths);
  const double step = usual * usual / span / 4;
  std::pair best{HUGE_VAL, usual};
  for (int k = -guesses; k <= guesses; ++k)
  {
    best = std::min(best, {errorAt(usual + k * step, 1), usual + k * step});
  }
  const double period = highestBetween(best.second - step, best.second + step,
                                       [&](double one) { return -errorAt(one, 1); });

  CycleRule better;
  for (Index count = 1; count <= mostReturns; ++count)
  {
    if (const double error = errorOf(groupsOf(returns, count), count); error < plainly * least)
    {
      least = error;
      better = {count};
    }
    if (const double error = errorAt(period, count); error < plainly * least)
    {
      least = error;
      better = {count, period * static_cast<double>(count)};
    }
  }
  return better;
}

CycleSample::Agreement CycleSample::agreementOf(Span<const Return> cycles, Index harmonics) const
{
  const Eigen::ArrayXXd misses = missesOf(cycles, harmonics);
  if (misses.size() == 0 || motion_ == 0)
  {
    return {};
  }
  const auto isWild = (misses.abs() > limitsOf(misses, motion_)).eval();
  return {isWild.cast<double>().mean(),
          std::min(isWild.select(0, misses / motion_).square().mean(), 1.0)};
}

void WildLimits::add(const Samples::Converter& read, const Eigen::VectorXd& expected)
{
  Eigen::ArrayXd values(expected.size());
  read({0, values.size()}, values.data());
  values = (values - expected.array()).abs();
  misses_.row(taken_++) = values.isFinite().select(values, HUGE_VAL).cast<float>();
}

void WildLimits::finish()
{
  for (Index k = 0; k < misses_.cols(); ++k)
  {
    float* first = &misses_(0, k);
    std::nth_element(first, first + taken_ / 2, first + taken_);
    limits_.push_back(static_cast<float>(wildness) * first[taken_ / 2]);
  }
  misses_.resize(0, 0);
}

Samples::Converter WildLimits::tamed(Samples::Converter read, const Eigen::VectorXd& expected,
                                     bool replaces) const
{
  return [this, read = std::move(read), &expected, replaces](Range some, double* values)
  {
    read(some, values);
    for (Index k = some.begin; k < some.end; ++k, ++values)
    {
      if (const double miss = *values - expected[k]; !(std::abs(miss) <= limits_[k]))
      {
        *values = expected[k] + (replaces || !isFinite(miss) ? 0 : std::copysign(limits_[k], miss));
      }
    }
  };
}

} // namespace ordinal
