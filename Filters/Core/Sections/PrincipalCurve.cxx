#include "Core/Sections/PrincipalCurve.h"

#include "Plain/Span.h"

#include <numeric>
#include <queue>

namespace ordinal
{
namespace
{

constexpr double unreached = std::numeric_limits<double>::infinity();

/// For each point, those that it is joined to, with their distances.
using Graph = std::vector<std::vector<std::pair<double, Index>>>;

/// Joins each point to its nearest neighbours, and all by their minimum spanning tree.
Graph graphOf(const PrincipalCurve::Points& points)
{
  constexpr Index joined = 6;
  const Index count = points.cols();
  Graph graph(count);
  const auto join = [&](Index a, Index b)
  {
    const double distance = (points.col(a) - points.col(b)).norm();
    graph[a].emplace_back(distance, b);
    graph[b].emplace_back(distance, a);
  };
  // Prim's algorithm. It measures all distances from each point once, which serves for both.
  std::vector<std::pair<double, Index>> toTree(count, {unreached, 0});
  std::vector<std::pair<double, Index>> around(count);
  std::vector<char> isInTree(count, 0);
  for (Index newest = 0; newest >= 0;)
  {
    isInTree[newest] = 1;
    Index next = -1;
    for (Index k = 0; k < count; ++k)
    {
      around[k] = {(points.col(k) - points.col(newest)).squaredNorm(), k};
      toTree[k] = std::min(toTree[k], {around[k].first, newest});
      next = !isInTree[k] && (next < 0 || toTree[k].first < toTree[next].first) ? k : next;
    }
    std::partial_sort(around.begin(), around.begin() + joined + 1, around.end());
    std::for_each_n(around.begin(), joined + 1, [&](auto& near) { join(newest, near.second); });
    if (next >= 0)
    {
      join(next, toTree[next].second);
    }
    newest = next;
  }
  return graph;
}

/// By Dijkstra's algorithm.
Eigen::ArrayXd geodesicsFrom(Index start, const Graph& graph)
{
  Eigen::ArrayXd distances = Eigen::ArrayXd::Constant(static_cast<Index>(graph.size()), unreached);
  std::priority_queue<std::pair<double, Index>, Graph::value_type, std::greater<>> open;
  open.emplace(distances[start] = 0, start);
  while (!open.empty())
  {
    const auto [distance, point] = open.top();
    open.pop();
    for (const auto& [step, other] : graph[point])
    {
      if (distance + step < distances[other])
      {
        open.emplace(distances[other] = distance + step, other);
      }
    }
  }
  return distances;
}

std::vector<Index> orderAlong(const PrincipalCurve::Points& points)
{
  const Graph graph = graphOf(points);
  Index end = 0;
  geodesicsFrom(0, graph).maxCoeff(&end);
  const Eigen::ArrayXd fromOne = geodesicsFrom(end, graph);
  fromOne.maxCoeff(&end);
  const Eigen::ArrayXd along = fromOne.square() - geodesicsFrom(end, graph).square();
  std::vector<Index> order(points.cols());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return along[a] < along[b]; });
  return order;
}

/// One round of Chaikin's rule. Outside a sharp corner, many points would share one position.
PrincipalCurve::Points withCornersCut(const PrincipalCurve::Points& line)
{
  const Index sides = line.cols() - 1;
  PrincipalCurve::Points cut(4, 2 * sides);
  for (Index k = 0; k < sides; ++k)
  {
    const PrincipalCurve::Point quarter = (line.col(k + 1) - line.col(k)) / 4;
    cut.col(2 * k) = line.col(k) + quarter;
    cut.col(2 * k + 1) = line.col(k + 1) - quarter;
  }
  return cut;
}

} // namespace

PrincipalCurve::PrincipalCurve(const Points& points)
{
  // With many more vertices, the line would wind through a cloud and pass for a curve.
  constexpr Index mostVertices = 24;
  constexpr Index pointsPerVertex = 8;
  const Index count = points.cols();
  const Index vertices = std::clamp<Index>(count / pointsPerVertex, 4, mostVertices);
  const std::vector<Index> order = orderAlong(points);
  vertices_.resize(4, vertices);
  for (Index k = 0; k < vertices; ++k)
  {
    const std::vector<Index> group(order.begin() + k * count / vertices,
                                   order.begin() + (k + 1) * count / vertices);
    vertices_.col(k) = points(Eigen::indexing::all, group).rowwise().mean();
  }
  vertices_ = withCornersCut(withCornersCut(vertices_));
  for (Index k = 0; k < vertices_.cols(); ++k)
  {
    lengths_.push_back(k == 0 ? 0
                              : lengths_.back() + (vertices_.col(k) - vertices_.col(k - 1)).norm());
  }

  for (Index k = 0; k < count; ++k)
  {
    occupied_.push_back(lengthTo(points.col(k)));
  }
  std::sort(occupied_.begin(), occupied_.end());
  // Chance leaves gaps of a few mean steps. Narrowing one makes the others a larger share.
  constexpr int rounds = 5;
  const double widest = std::max(0.03, 3 / static_cast<double>(count));
  Eigen::ArrayXd steps(count);
  std::adjacent_difference(occupied_.begin(), occupied_.end(), steps.begin());
  steps[0] = 0;
  for (int round = 0; round < rounds; ++round)
  {
    steps = steps.min(widest * steps.sum());
  }
  std::partial_sum(steps.begin(), steps.end(), std::back_inserter(positions_));
}

double PrincipalCurve::lengthTo(const Point& point) const
{
  double least = unreached;
  double length = missing;
  const Index last = vertices_.cols() - 2;
  for (Index k = 0; k <= last; ++k)
  {
    const Point side = vertices_.col(k + 1) - vertices_.col(k);
    const Point offset = point - vertices_.col(k);
    // The line runs on beyond its ends.
    const double share = std::clamp(side.isZero(0) ? 0 : offset.dot(side) / side.squaredNorm(),
                                    k == 0 ? -unreached : 0, k == last ? unreached : 1);
    if (const double distance = (offset - share * side).squaredNorm(); distance < least)
    {
      least = distance;
      length = lengths_[k] + share * (lengths_[k + 1] - lengths_[k]);
    }
  }
  return length;
}

double PrincipalCurve::positionOf(const Point& point) const
{
  if (positions_.empty())
  {
    return point[0];
  }
  const double length = lengthTo(point);
  const auto above = static_cast<std::size_t>(
      std::upper_bound(occupied_.begin(), occupied_.end(), length) - occupied_.begin());
  if (above == 0 || above == occupied_.size())
  {
    const std::size_t end = above == 0 ? 0 : above - 1;
    return positions_[end] + length - occupied_[end];
  }
  const double share = (length - occupied_[above - 1]) / (occupied_[above] - occupied_[above - 1]);
  return positions_[above - 1] + share * (positions_[above] - positions_[above - 1]);
}

} // namespace ordinal
