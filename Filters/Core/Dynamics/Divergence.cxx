#include "Core/Dynamics/Divergence.h"

#include "Plain/Statistics.h"

#include <Eigen/Cholesky>

namespace ordinal
{
namespace
{

/// Enough places for a steady mean or median.
constexpr Index probes = 400;

/// The nearest pass is found among this many.
constexpr Index candidates = 6;

/// Up to `count` times, evenly spread, from which the trajectory goes on for `onward` samples.
std::vector<Index> probesOf(const StateSpace& space, Index onward, Index count)
{
  std::vector<Index> times;
  for (Index i = 0; i < space.count(); i += space.count() / count + 1)
  {
    if (space.holds(static_cast<double>(i), static_cast<double>(i + onward)))
    {
      times.push_back(i);
    }
  }
  return times;
}

} // namespace

double forecastErrorRatio(const StateSpace& space, const PassFinder& finder, Index lead)
{
  using Terms = Eigen::Matrix<double, StateSpace::size + 1, 1>;
  const auto termsAt = [&](Index i) { return (Terms() << space[i], 1).finished(); };
  Eigen::MatrixXd moments =
      1e-9 * Eigen::MatrixXd::Identity(StateSpace::size + 1, StateSpace::size + 1);
  Eigen::MatrixXd products = Eigen::MatrixXd::Zero(StateSpace::size + 1, StateSpace::size);
  for (const Index i : probesOf(space, lead, 8 * probes))
  {
    moments.noalias() += termsAt(i) * termsAt(i).transpose();
    products.noalias() += termsAt(i) * space[i + lead].transpose();
  }
  const Eigen::MatrixXd linear = moments.ldlt().solve(products).transpose();

  std::vector<double> byPass;
  std::vector<double> byLine;
  for (const Index i : probesOf(space, lead, probes))
  {
    const auto passes = finder.near(i, candidates);
    const double later = passes.empty() ? missing : passes[0].time + static_cast<double>(lead);
    if (space.holds(later, later))
    {
      byPass.push_back((space.at(later) - space[i + lead]).norm());
      byLine.push_back((linear * termsAt(i) - space[i + lead]).norm());
    }
  }
  return medianOf(byPass) / medianOf(byLine);
}

double nearestDistanceOf(const StateSpace& space, const PassFinder& finder)
{
  std::vector<double> distances;
  for (const Index i : probesOf(space, 0, probes))
  {
    if (const auto passes = finder.near(i, candidates); !passes.empty())
    {
      distances.push_back(passes[0].distance);
    }
  }
  return medianOf(distances);
}

double partingOf(const StateSpace& space, const PassFinder& finder, Index step, Index from,
                 Index to)
{
  // Two unrelated states are about this far apart. So is a pass that no longer meets the sections.
  const double unrelated = std::sqrt(2);
  // Passes closer than this differ only by rounding or by the error of interpolation.
  constexpr double closest = 1e-6;
  std::vector<double> partings;
  for (const Index i : probesOf(space, to, probes))
  {
    const auto passes = finder.near(i, candidates);
    if (passes.empty() ||
        !space.holds(passes[0].time, passes[0].time + static_cast<double>(to + step)))
    {
      continue;
    }
    std::optional<Pass> pass = passes[0];
    double early = from < step ? pass->distance : unrelated;
    for (Index lag = step; lag <= to && pass; lag += step)
    {
      pass = LocalSection(space, i + lag)
                 .crossingNear(pass->time + static_cast<double>(step), finder.reach());
      early = pass && lag <= from && lag + step > from ? pass->distance : early;
    }
    partings.push_back(
        std::log(((pass ? pass->distance : unrelated) + closest) / (early + closest)));
  }
  return meanOf(partings);
}

} // namespace ordinal
