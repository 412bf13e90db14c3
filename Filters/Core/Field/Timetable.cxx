#include "Core/Field/Timetable.h"

#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

/// Times that differ by this share of a step are the same.
constexpr double sameTime = 0.002;

std::vector<double> intervalsOf(const std::vector<double>& times)
{
  std::vector<double> intervals(times.size() - 1);
  std::transform(times.begin() + 1, times.end(), times.begin(), intervals.begin(), std::minus());
  return intervals;
}

/// The longest interval that a fair share of the steps have, so that few are made up.
double commonIntervalOf(const std::vector<double>& intervals)
{
  constexpr double fair = 0.1;
  constexpr double mostThinning = 8; // Sparser output is taken to be for watching a start-up.
  const double usual = quantileOf(intervals, 0.4);
  std::vector<double> some;
  std::copy_if(intervals.begin(), intervals.end(), std::back_inserter(some),
               [&](double one) { return one <= mostThinning * usual; });
  return quantileOf(some, 1 - fair);
}

} // namespace

Timetable::Timetable(std::vector<double> saved, bool repairs)
    : saved_(std::move(saved)), times_(saved_)
{
  constexpr std::size_t fewest = 12;
  if (!repairs || saved_.size() < fewest)
  {
    return;
  }
  const Extremes intervals = extremesOf(intervalsOf(saved_));
  if (intervals.low > 0 && intervals.high - intervals.low > sameTime * intervals.low && !unround())
  {
    resample();
  }
}

/// Rounding moves no time by more than half the difference between the intervals, and leaves long
/// and short ones mixed all along. A lost step leaves one that is long.
bool Timetable::unround()
{
  constexpr double rare = 0.05;
  constexpr double slack = 0.6;
  const std::vector<double> intervals = intervalsOf(saved_);
  const Extremes range = extremesOf(intervals);
  const auto count = static_cast<Index>(saved_.size());
  const Eigen::Map<const Eigen::ArrayXd> saved(saved_.data(), count);
  const Eigen::ArrayXd places = Eigen::ArrayXd::LinSpaced(count, -0.5, 0.5) * (count - 1);
  const double step = (places * (saved - saved.mean())).sum() / places.square().sum();
  const Eigen::ArrayXd even = saved.mean() + step * places;
  const double unit = range.high - range.low;
  const double share = (step - range.low) / unit;
  if ((even - saved).abs().maxCoeff() > slack * unit || unit > step * (1 + sameTime) ||
      (unit > step / 2 && (share < rare || share > 1 - rare)))
  {
    return false;
  }
  times_.assign(even.begin(), even.end());
  // A smaller change is of no account.
  report_ = unit > rare * step ? text("The times are rounded, and were given equal steps of ",
                                      rounded(step, 6), '.')
                               : "";
  return true;
}

void Timetable::resample()
{
  constexpr double longestBridge = 2.5; // Intervals.
  constexpr Index fewestInStretch = 6;
  const std::vector<double> intervals = intervalsOf(saved_);
  interval_ = commonIntervalOf(intervals);
  times_.clear();
  Index pauses = 0;
  Index dropped = 0;
  const auto count = static_cast<Index>(saved_.size());
  for (Index first = 0, end = 1; first < count; first = end++)
  {
    while (end < count && intervals[end - 1] <= longestBridge * interval_)
    {
      ++end;
    }
    if (end - first < fewestInStretch)
    {
      dropped += end - first;
      continue;
    }
    pauses += times_.empty() ? 0 : 1;
    // They fall on the saved steps where those have this interval, and are hardest to interpolate.
    const auto isCommon = [&](double one) { return std::abs(one / interval_ - 1) < sameTime; };
    const Index anchor =
        std::find_if(intervals.begin() + first, intervals.begin() + end - 1, isCommon) -
        intervals.begin();
    const auto placeOf = [&](Index step) { return (saved_[step] - saved_[anchor]) / interval_; };
    for (auto k = static_cast<Index>(std::ceil(placeOf(first) - sameTime));
         static_cast<double>(k) <= placeOf(end - 1) + sameTime; ++k)
    {
      times_.push_back(saved_[anchor] + static_cast<double>(k) * interval_);
      stretches_.push_back({first, end});
    }
  }
  if (times_.size() < 2)
  {
    times_ = saved_;
    stretches_.clear();
    return;
  }
  std::vector<double> made;
  for (Index step = 0; step < static_cast<Index>(times_.size()); ++step)
  {
    made.insert(made.end(), sourcesOf(step).steps.size() > 1 ? 1 : 0, times_[step]);
  }
  const Extremes range = extremesOf(intervals);
  report_ = text(
      "The ", count, " steps are ", rounded(range.low, 4), " to ", rounded(range.high, 4),
      " apart, so the flow was taken at ", times_.size(), " steps of ", rounded(interval_, 4),
      made.empty()       ? ""
      : made.size() == 1 ? text(". The one at time ", made[0], " is lost, and was interpolated")
                         : text(", of which ", made.size(), " were interpolated"),
      pauses > 0 ? text(". Longer pauses were left as they are: ", pauses) : "",
      dropped > 0 ? text(". Steps that lie too far apart were left out: ", dropped) : "", '.');
}

StepWeights Timetable::sourcesOf(Index step) const
{
  if (stretches_.empty())
  {
    return {{step}, Eigen::MatrixXd::Ones(1, 1)};
  }
  const Range stretch = stretches_[step];
  const Span<const double> some(saved_.data() + stretch.begin, stretch.size());
  const double* near =
      std::lower_bound(some.begin(), some.end() - 1, times_[step] - sameTime * interval_);
  if (std::abs(*near - times_[step]) <= sameTime * interval_)
  {
    return {{near - saved_.data()}, Eigen::MatrixXd::Ones(1, 1)};
  }
  StepWeights sources = interpolationAt(times_[step], some);
  for (Index& one : sources.steps)
  {
    one += stretch.begin;
  }
  return sources;
}

} // namespace ordinal
