#include "Core/Field/Settling.h"

#include "Core/Profile/Profile.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// The blocks at the end that stand for the settled flow. Chance puts so many in order once in
/// 20,000 times.
constexpr Index lateBlocks = 8;

/// The highest or the lowest value of a series in each of some blocks. Unlike a mean, it does not
/// depend on where in a cycle a block starts.
class Outline
{
public:
  Outline(const Eigen::VectorXd& x, Index blocks)
  {
    for (Index k = 0; k < blocks; ++k)
    {
      const Index begin = x.size() * k / blocks;
      tops_.push_back(x.segment(begin, x.size() * (k + 1) / blocks - begin).maxCoeff());
    }
    std::for_each(tops_.end() - lateBlocks, tops_.end(), [&](double top) { late_.add(top); });
  }

  /// Whether a block lies outside the late ones by so many of their ranges and a margin.
  bool isOutside(Index block, double ranges, double margin) const
  {
    return std::max(late_.low - tops_[block], tops_[block] - late_.high) >
           ranges * (late_.high - late_.low) + margin;
  }

  bool driftsBy(double margin) const
  {
    const auto first = tops_.end() - lateBlocks;
    return late_.high - late_.low > margin && (std::is_sorted(first, tops_.end()) ||
                                               std::is_sorted(first, tops_.end(), std::greater()));
  }

private:
  std::vector<double> tops_;
  Extremes late_;
};

} // namespace

Settling settlingOf(const Eigen::MatrixXd& steps)
{
  // In ranges of the late blocks: how far outside a start-up begins, and how near it ends.
  constexpr double farRanges = 2.5;
  constexpr double nearRanges = 0.5;
  // The same in sizes of the late motion, which are added; and a drift that is no rounding.
  constexpr double far = 0.1;
  constexpr double near = 0.002;
  constexpr double plainDrift = 0.02;

  const Index count = steps.cols();
  if (count < 2 * lateBlocks)
  {
    return {};
  }
  // Two series show a start-up: the distance from the late mean, and how far the flow lies from
  // there in the direction of its first step.
  const Index late = count / 4;
  const Eigen::VectorXd mean = steps.rightCols(late).rowwise().mean();
  const Eigen::VectorXd direction = (steps.col(0) - mean).stableNormalized();
  const Eigen::VectorXd distance = (steps.colwise() - mean).colwise().norm();
  const Eigen::VectorXd along = (steps.transpose() * direction).array() - mean.dot(direction);
  const double size = std::sqrt(distance.tail(late).squaredNorm() / static_cast<double>(late));

  const double cycle = profileOf({along.tail(count / 2).data(), count / 2}).wholeCycle();
  const auto blocks = static_cast<Index>(std::clamp(
      static_cast<double>(count) / std::fmax(cycle, 1), 2.0 * lateBlocks, 4.0 * lateBlocks));
  const std::vector<Outline> outlines{
      {distance, blocks}, {-distance, blocks}, {along, blocks}, {-along, blocks}};
  const auto isOutside = [&](Index block, double ranges, double sizes, Index series = 4)
  {
    return std::any_of(outlines.begin(), outlines.begin() + series,
                       [&](const Outline& one)
                       { return one.isOutside(block, ranges, sizes * size); });
  };
  // A flow can pass through its later range on the way, or rest there before it leaves. Its first
  // step always lies far in its own direction.
  std::vector<bool> isFar;
  for (Index block = 0; block < blocks - lateBlocks; ++block)
  {
    isFar.push_back(isOutside(block, farRanges, far, block == 0 ? 2 : 4));
  }
  if (std::count(isFar.begin(), isFar.begin() + blocks / 8, true) == 0)
  {
    return {};
  }
  if (std::any_of(outlines.begin(), outlines.end(),
                  [&](const Outline& one) { return one.driftsBy(plainDrift * size); }))
  {
    // A drift that keeps its pace is a trend, which is as strong in any part.
    const auto fallAfter = [&](Index first)
    { return along.segment(first, late).mean() - along.segment(first + late, late).mean(); };
    const double last = fallAfter(count - 2 * late);
    return last > size && fallAfter(0) < 1.5 * last ? Settling() : Settling{late, false};
  }
  Index end = isFar.rend() - std::find(isFar.rbegin(), isFar.rend(), true);
  while (isOutside(end, nearRanges, near))
  {
    ++end;
  }
  return {count * end / blocks};
}

} // namespace ordinal
