#include "Core/Signal/Decorrelation.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace ordinal
{
namespace
{

/// Compares a signal with its delayed self, through bins of equal width and through values.
class LagStatistics
{
public:
  explicit LagStatistics(Span<const double> x) : bin_(x.size(), -1), centred_(x.size())
  {
    std::vector<double> sorted;
    std::copy_if(x.begin(), x.end(), std::back_inserter(sorted),
                 [](double value) { return std::isfinite(value); });
    std::sort(sorted.begin(), sorted.end());
    if (sorted.empty() || sorted.front() == sorted.back())
    {
      return;
    }
    const auto count = static_cast<Index>(sorted.size());
    // About 25 pairs a cell keep the estimate's bias small.
    bins_ = std::clamp(static_cast<int>(std::sqrt(count) / 5), 2, 16);
    const double scale = std::max(std::abs(sorted.front()), std::abs(sorted.back()));
    const double mean = std::accumulate(sorted.begin(), sorted.end(), 0.0,
                                        [&](double sum, double v) { return sum + v / scale; }) /
                        static_cast<double>(count);
    // A thousandth at either end is left out of the range, so that spikes do not stretch the bins.
    const double low = sorted[count / 1000] / scale;
    const double high = sorted[count - 1 - count / 1000] / scale;
    for (Index i = 0; i < x.size(); ++i)
    {
      if (std::isfinite(x[i]))
      {
        const double height = high > low ? (x[i] / scale - low) / (high - low) : 0;
        bin_[i] = static_cast<int>(std::clamp(height * bins_, 0.0, bins_ - 1.0));
        centred_[i] = x[i] / scale - mean;
      }
    }
  }

  bool varies() const { return bins_ > 0; }

  /// Appends the next lag to both curves.
  void extend(DelayChoice& curves) const
  {
    const auto lag = static_cast<Index>(curves.autocorrelation.size());
    std::vector<double> joint(bins_ * bins_);
    std::vector<double> early(bins_);
    std::vector<double> late(bins_);
    double product = 0;
    double squares = 0;
    for (Index i = 0; i + lag < static_cast<Index>(bin_.size()); ++i)
    {
      if (bin_[i] >= 0 && bin_[i + lag] >= 0)
      {
        ++joint[bin_[i] * bins_ + bin_[i + lag]];
        product += centred_[i] * centred_[i + lag];
        squares += centred_[i] * centred_[i] + centred_[i + lag] * centred_[i + lag];
      }
    }
    for (int cell = 0; cell < bins_ * bins_; ++cell)
    {
      early[cell / bins_] += joint[cell];
      late[cell % bins_] += joint[cell];
    }
    const double pairs = std::accumulate(early.begin(), early.end(), 0.0);
    double information = 0;
    for (int cell = 0; cell < bins_ * bins_; ++cell)
    {
      if (joint[cell] > 0)
      {
        const double independent = early[cell / bins_] * late[cell % bins_] / pairs;
        information += joint[cell] / pairs * std::log2(joint[cell] / independent);
      }
    }
    curves.mutualInformation.push_back(information);
    curves.autocorrelation.push_back(squares > 0 ? 2 * product / squares : 0);
  }

private:
  int bins_ = 0;
  std::vector<int> bin_; ///< -1 in a gap.
  std::vector<double> centred_;
};

/// Whether `lag` has the lowest value from lag 0 to half as far again. Looking ahead, and in
/// proportion, passes over the ripples of noise at any sampling rate.
bool isMinimum(const std::vector<double>& curve, Index lag)
{
  return std::min_element(curve.begin(), curve.begin() + lag + std::max<Index>(lag / 2, 1) + 1) -
             curve.begin() ==
         lag;
}

/// Whether the curve climbs well out of its value at `lag` within half as far again, as no ripple
/// does.
bool isDeep(const std::vector<double>& curve, Index lag)
{
  return *std::max_element(curve.begin() + lag, curve.begin() + lag + lag / 2 + 2) >
         1.15 * curve[lag];
}

} // namespace

DelayChoice decorrelationDelay(Span<const double> x)
{
  constexpr Index longestLag = 2000;
  // Until the correlation has fallen this far, a dip is a ripple of noise or of the binning.
  constexpr double stillAlike = 0.8;
  constexpr double barelyMoved = 0.95;

  DelayChoice choice;
  choice.isFallback = true;
  choice.criterion = "fallback to 1: no minimum or zero found";
  const LagStatistics statistics(x);
  const Index lastLag = statistics.varies() ? std::min(longestLag, x.size() / 4) : 0;
  const auto& correlation = choice.autocorrelation;
  for (Index lag = 1; lag <= lastLag; ++lag)
  {
    while (static_cast<Index>(correlation.size()) < lag + lag / 2 + 2)
    {
      statistics.extend(choice);
    }
    // Lag 1 stands for the signal without its white noise.
    const bool fallen = correlation[lag] < stillAlike * correlation[1];
    const char* found = nullptr;
    // A slow component, such as the switching between two scrolls, keeps the correlation high.
    const bool deep =
        correlation[lag] < barelyMoved * correlation[1] && isDeep(choice.mutualInformation, lag);
    if ((fallen || deep) && isMinimum(choice.mutualInformation, lag))
    {
      found = "first minimum of mutual information";
    }
    else if (correlation[lag] <= 0)
    {
      found = "first zero of autocorrelation";
    }
    else if (fallen && isMinimum(correlation, lag))
    {
      found = "first minimum of autocorrelation";
    }
    if (found)
    {
      choice.delay = lag;
      choice.isFallback = false;
      choice.criterion = found;
      break;
    }
  }
  return choice;
}

} // namespace ordinal
