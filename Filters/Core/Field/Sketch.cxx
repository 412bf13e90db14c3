#include "Core/Field/Sketch.h"

#include "Plain/Statistics.h"

#include <numeric>

namespace ordinal
{

Sketch::Sketch(const std::vector<Stake>& stakes, Index steps, const Processes& processes)
    : departures_(static_cast<Index>(stakes.size()))
{
  constexpr Index room = Index{1} << 22; // Numbers in all.
  const Index most = std::clamp<Index>(room / steps, 256, 8192);
  const auto counts = processes.each(departures_.count());
  const Index all = std::accumulate(counts.begin(), counts.end(), Index{0});
  const bool isExact = all <= most;
  Index row = std::accumulate(counts.begin(), counts.begin() + processes.index(), Index{0});
  for (const Stake& stake : stakes)
  {
    // The parts of a value that several processes hold add up to what it would be on one.
    const double factor =
        stake.weight > 0 ? stake.weight / std::sqrt(isExact ? stake.weight : stake.whole) : 0;
    factors_.push_back(stake.key >> 63U ? factor : -factor);
    rows_.push_back(static_cast<std::int32_t>(
        isExact ? row++ : static_cast<Index>(stake.key >> 32U & 0x7FFFFFFFU) % most));
    weights_.push_back(static_cast<float>(stake.weight));
  }
  steps_.resize(std::min(all, most), steps);
}

Eigen::VectorXd Sketch::summed(const Samples::Converter& read, const Work& work)
{
  // The parts do not depend on the threads, so neither does the rounding.
  constexpr Index mostParts = 16;
  const Index count = departures_.count();
  const Index parts = std::clamp<Index>(count / Work::chunk, 1, mostParts);
  Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(steps_.rows(), parts);
  work.forEachIndex(parts,
                    [&](Index part)
                    {
                      double* const sum = sums.col(part).data();
                      const Index end = count * (part + 1) / parts;
                      for (Index at = count * part / parts; at < end; at += Departures::batch)
                      {
                        const Range some{at, std::min(at + Departures::batch, end)};
                        const double* const values = departures_.take(some, read);
                        for (Index k = some.begin; k < some.end; ++k)
                        {
                          sum[rows_[k]] += factors_[k] * values[k - at];
                        }
                      }
                    });
  return sums.rowwise().sum();
}

void Sketch::add(const Samples::Converter& read, const Processes& processes, const Work& work)
{
  steps_.col(taken_++) = totalOf(summed(read, work), processes);
  if (taken_ == steps_.cols())
  {
    // Of the places that have not moved, and of those that have.
    Eigen::MatrixXd sums = Eigen::MatrixXd::Zero(2, 2);
    for (Index k = 0; k < departures_.count(); ++k)
    {
      if (const double value = departures_.origin(k) + departures_.latest(k); isFinite(value))
      {
        sums.col(departures_.latest(k) != 0 ? 1 : 0) +=
            weights_[k] * Eigen::Vector2d(value * value, 1);
      }
    }
    constexpr Index probes = 1000;
    std::vector<double> some;
    for (Index k = 0; k < departures_.count(); k += departures_.count() / probes + 1)
    {
      read({k, k + 1}, &some.emplace_back());
    }
    sums = totalOf(sums, processes);
    const Eigen::Vector2d chosen = sums.col(sums(1, 1) > 0 ? 1 : 0);
    level_ = chosen(1) > 0 ? std::sqrt(chosen(0) / chosen(1)) : 0;
    // However many digits it writes, a solver converges only to a share of the flow's own range.
    some = processes.joinOnAll(some);
    const Extremes range = extremesOf(some);
    rounding_ = std::max(roundingOf(some),
                         solverRounding * std::fmin((range.high - range.low) / level_, 1));
  }
}

Eigen::MatrixXd totalOf(const Eigen::MatrixXd& mine, const Processes& processes)
{
  const std::vector<double> all =
      processes.joinOnAll(std::vector<double>(mine.data(), mine.data() + mine.size()));
  const Eigen::Map<const Eigen::MatrixXd> parts(all.data(), mine.size(), processes.count());
  return parts.rowwise().sum().eval().reshaped(mine.rows(), mine.cols());
}

} // namespace ordinal
