#include "Core/Network/NetworkDrawing.h"

#include "Core/Ordinal/IdTable.h"

#include <functional>

namespace ordinal
{
namespace
{

constexpr double radius = NetworkDrawing::nodeRadius;
constexpr Point left(0, 1);

/// A path, by the share of the way along it.
using Path = std::function<Point(double)>;

Ribbon ringAround(Point centre)
{
  constexpr int steps = 40;
  Ribbon ring;
  for (int k = 0; k <= steps; ++k)
  {
    const Point direction = std::polar(1.0, 2 * M_PI * k / steps);
    ring.insert(ring.end(), {centre + 0.84 * radius * direction, centre + radius * direction});
  }
  return ring;
}

/// The arrow along the part of `path` that is outside both nodes.
Ribbon arrowAlong(const Path& path, double width)
{
  constexpr double fine = 1.0 / 512;
  const auto leave = [&](double from, double step, double distance)
  {
    double share = from;
    while (std::abs(path(share) - path(from)) < distance && std::abs(share - from) < 0.5)
    {
      share += step;
    }
    return share;
  };
  const double start = leave(0, fine, 1.05 * radius);
  const double tip = leave(1, -fine, 1.05 * radius);
  const double neck = leave(tip, -fine, 0.09 + width);

  constexpr int steps = 20;
  Ribbon arrow;
  const auto across = [&](Point at, Point heading, double span)
  {
    const Point half = left * heading * (span / 2 / std::abs(heading));
    arrow.insert(arrow.end(), {at + half, at - half});
  };
  for (int k = 0; k <= steps; ++k)
  {
    const double share = start + (neck - start) * k / steps;
    across(path(share), path(share + fine) - path(share - fine), width);
  }
  across(path(neck), path(tip) - path(neck), 0.07 + 1.6 * width);
  across(path(tip), path(tip) - path(neck), 0);
  return arrow;
}

/// The direction from a node that is furthest from its links.
Point freeSide(Index node, Span<const Link> links, const std::vector<Point>& places)
{
  std::vector<double> angles;
  for (const Link& link : links)
  {
    if (link.from != link.to && (link.from == node || link.to == node))
    {
      angles.push_back(std::arg(places[link.from + link.to - node] - places[node]));
    }
  }
  if (angles.empty())
  {
    return left;
  }
  std::sort(angles.begin(), angles.end());
  angles.push_back(angles.front() + 2 * M_PI);
  std::size_t widest = 1;
  for (std::size_t k = 2; k < angles.size(); ++k)
  {
    widest = angles[k] - angles[k - 1] > angles[widest] - angles[widest - 1] ? k : widest;
  }
  return std::polar(1.0, (angles[widest] + angles[widest - 1]) / 2);
}

template <class Item, class Weight>
void keepHeaviest(std::vector<Item>& items, Index most, Weight Item::*weight)
{
  std::stable_sort(items.begin(), items.end(),
                   [&](const Item& a, const Item& b) { return a.*weight > b.*weight; });
  items.resize(std::min<Index>(most, static_cast<Index>(items.size())));
}

} // namespace

NetworkDrawing draw(const Network& network, Index mostNodes)
{
  std::vector<Node> nodes = network.nodes;
  keepHeaviest(nodes, mostNodes, &Node::windows);
  std::sort(nodes.begin(), nodes.end(), [](auto& a, auto& b) { return a.id < b.id; });
  IdTable numbers;
  for (const Node& node : nodes)
  {
    numbers.add(node.id);
  }
  std::vector<Edge> edges;
  std::copy_if(network.edges.begin(), network.edges.end(), std::back_inserter(edges),
               [&](const Edge& edge)
               { return numbers.find(edge.source) >= 0 && numbers.find(edge.target) >= 0; });
  keepHeaviest(edges, 10 * mostNodes, &Edge::count);
  std::reverse(edges.begin(), edges.end());
  std::vector<Link> links(edges.size());
  std::transform(edges.begin(), edges.end(), links.begin(),
                 [&](const Edge& edge) {
                   return Link{numbers.find(edge.source), numbers.find(edge.target)};
                 });

  const std::vector<Point> places = layOut(numbers.size(), links);
  NetworkDrawing drawing;
  for (std::size_t k = 0; k < nodes.size(); ++k)
  {
    drawing.rings.push_back({nodes[k], places[k], ringAround(places[k])});
  }
  for (std::size_t k = 0; k < edges.size(); ++k)
  {
    const Point from = places[links[k].from];
    const Point to = places[links[k].to];
    const bool loops = links[k].from == links[k].to;
    const Point outward =
        loops ? freeSide(links[k].from, links, places) : left * (to - from) / std::abs(to - from);
    // An edge bows to its left, clear of the one that comes back.
    const Path path = [&](double s)
    {
      return loops ? from + outward * radius * (1.0 - std::polar(1.0, 2 * M_PI * s))
                   : from + s * (to - from) + outward * (0.8 * s * (1 - s));
    };
    const double weight = std::log1p(edges[k].count) / std::log1p(edges.back().count);
    const double width = 0.012 + 0.08 * weight * weight;
    drawing.arrows.push_back({edges[k], path(loops ? 0.5 : 0.6) + outward * (width / 2 + 0.04),
                              outward, arrowAlong(path, width)});
  }
  return drawing;
}

} // namespace ordinal
