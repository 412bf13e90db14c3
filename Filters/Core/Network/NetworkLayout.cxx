#include "Core/Network/NetworkLayout.h"

#include <Eigen/Eigenvalues>

namespace ordinal
{
namespace
{

/// The fewest links between each two nodes, whatever their direction. Unconnected nodes are one
/// further apart than any others.
Eigen::MatrixXd hopsBetween(Index nodes, Span<const Link> links)
{
  std::vector<std::vector<Index>> neighbours(nodes);
  for (const Link& link : links)
  {
    neighbours[link.from].push_back(link.to);
    neighbours[link.to].push_back(link.from);
  }
  Eigen::MatrixXd hops = Eigen::MatrixXd::Constant(nodes, nodes, -1);
  for (Index start = 0; start < nodes; ++start)
  {
    hops(start, start) = 0;
    std::vector<Index> reached{start};
    for (std::size_t k = 0; k < reached.size(); ++k)
    {
      for (const Index next : neighbours[reached[k]])
      {
        if (hops(next, start) < 0)
        {
          hops(next, start) = hops(reached[k], start) + 1;
          reached.push_back(next);
        }
      }
    }
  }
  return (hops.array() < 0).select(hops.maxCoeff() + 1, hops);
}

std::vector<Point> classicalScaling(const Eigen::MatrixXd& hops)
{
  Eigen::MatrixXd products = -0.5 * hops.array().square();
  products.rowwise() -= products.colwise().mean().eval();
  products.colwise() -= products.rowwise().mean().eval();
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(products);
  const auto coordinate = [&](Index node, Index axis)
  {
    const Index k = hops.rows() - 1 - axis;
    return solver.eigenvectors()(node, k) * std::sqrt(std::max(solver.eigenvalues()[k], 0.0));
  };
  // Nodes with the same neighbours fall on one spot, and a nudge lets them part.
  constexpr double goldenAngle = 2.399963229728653;
  std::vector<Point> places(hops.rows());
  for (Index node = 0; node < hops.rows(); ++node)
  {
    places[node] = Point(coordinate(node, 0), coordinate(node, 1)) +
                   std::polar(0.05, goldenAngle * static_cast<double>(node));
  }
  return places;
}

double lengthOf(Point place)
{
  return std::max(std::sqrt(std::norm(place)), 1e-9);
}

void majorise(const Eigen::MatrixXd& hops, std::vector<Point>& places)
{
  for (int sweep = 0; sweep < 200; ++sweep)
  {
    for (Index node = 0; node < hops.rows(); ++node)
    {
      Point sum = 0;
      double weights = 0;
      for (Index other = 0; other < hops.rows(); ++other)
      {
        const double wanted = hops(other, node);
        const double weight = other == node ? 0 : 1 / (wanted * wanted);
        const Point away = places[node] - places[other];
        sum += weight * (places[other] + away * (wanted / lengthOf(away)));
        weights += weight;
      }
      places[node] = sum / weights;
    }
  }
}

void separate(std::vector<Point>& places)
{
  bool crowded = true;
  for (int sweep = 0; sweep < 500 && crowded; ++sweep)
  {
    crowded = false;
    for (std::size_t a = 0; a < places.size(); ++a)
    {
      for (std::size_t b = 0; b < a; ++b)
      {
        const Point away = places[a] - places[b];
        if (std::norm(away) < 1)
        {
          const Point push = away * (0.55 / lengthOf(away) - 0.5);
          places[a] += push;
          places[b] -= push;
          crowded = true;
        }
      }
    }
  }
}

} // namespace

std::vector<Point> layOut(Index nodes, Span<const Link> links)
{
  constexpr Index few = 6;
  constexpr double linkLength = 1.5;
  std::vector<Point> places(nodes);
  if (nodes <= few)
  {
    const double angle = 2 * M_PI / static_cast<double>(nodes);
    for (Index node = 0; nodes > 1 && node < nodes; ++node)
    {
      places[node] = std::polar(1 / std::sin(angle / 2),
                                (nodes == 2 ? M_PI : M_PI / 2) + angle * static_cast<double>(node));
    }
    return places;
  }
  const Eigen::MatrixXd hops = linkLength * hopsBetween(nodes, links);
  places = classicalScaling(hops);
  majorise(hops, places);
  separate(places);
  return places;
}

} // namespace ordinal
