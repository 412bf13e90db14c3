#include "Core/Scatter.h"

#include "Core/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

struct Point
{
  double value;
  double next;
};

/// The points by value, and in time order where values are equal. They are dealt into buckets
/// first, which leaves little to sort.
std::vector<Point> sortedPoints(Span<const Return> returns)
{
  Extremes values;
  for (const Return& point : returns)
  {
    values.add(point.value);
  }
  const Index buckets = returns.size() / 4 + 1;
  const double scale = static_cast<double>(buckets) / (values.high - values.low);
  const auto bucketOf = [&](const Return& point)
  {
    const double place = (point.value - values.low) * scale;
    return isFinite(place) ? std::min(static_cast<Index>(place), buckets - 1) : buckets - 1;
  };
  std::vector<Index> next(buckets + 1);
  for (const Return& point : returns)
  {
    ++next[bucketOf(point) + 1];
  }
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<Point> points(returns.size());
  for (const Return& point : returns)
  {
    points[next[bucketOf(point)]++] = {point.value, point.nextValue};
  }
  const auto lower = [](const Point& a, const Point& b) { return a.value < b.value; };
  for (Index bucket = 0; bucket < buckets; ++bucket)
  {
    std::stable_sort(points.begin() + (bucket > 0 ? next[bucket - 1] : 0),
                     points.begin() + next[bucket], lower);
  }
  return points;
}

} // namespace

double scatterOf(Span<const Return> returns)
{
  constexpr int neighbours = 4;
  const Index size = returns.size();
  if (size <= neighbours)
  {
    return missing;
  }
  const std::vector<Point> points = sortedPoints(returns);
  std::vector<double> nexts(size);
  std::transform(points.begin(), points.end(), nexts.begin(), [](auto& p) { return p.next; });
  const double median = medianOf(std::move(nexts));

  double error = 0;
  double spread = 0;
  for (Index k = 0; k < size; ++k)
  {
    const Point& point = points[k];
    double near[neighbours];
    Index left = k - 1;
    Index right = k + 1;
    for (double& next : near)
    {
      const bool goLeft = right == size || (left >= 0 && point.value - points[left].value <=
                                                             points[right].value - point.value);
      next = points[goLeft ? left : right].next;
      left -= goLeft ? 1 : 0;
      right += goLeft ? 0 : 1;
    }
    // The middle two of four values are the higher minimum and the lower maximum of two pairs.
    const double predicted = std::max(std::min(near[0], near[1]), std::min(near[2], near[3])) / 2 +
                             std::min(std::max(near[0], near[1]), std::max(near[2], near[3])) / 2;
    error += std::abs(predicted - point.next);
    spread += std::abs(point.next - median);
  }
  return spread > 0 ? error / spread : 0;
}

} // namespace ordinal
