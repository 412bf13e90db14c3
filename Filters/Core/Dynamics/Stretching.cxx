#include "Core/Dynamics/Stretching.h"

#include "Plain/Statistics.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace ordinal
{
namespace
{

constexpr int size = StateSpace::size;
constexpr int mostNeighbours = fitSettings[0].neighbours;

/// Fewer passes cannot show a slope beside a bend.
constexpr Index fewestNeighbours = 4;

/// In deviations of the signal, a distance that only rounding gives. It keeps divisions finite.
constexpr double leastDistance = 1e-9;

using State = StateSpace::State;
using Square = Eigen::Matrix<double, size, size>;
using Offsets = Eigen::Matrix<double, Eigen::Dynamic, size, 0, mostNeighbours, size>;
using Column = Eigen::Array<double, Eigen::Dynamic, 1, 0, mostNeighbours, 1>;
using Kernel =
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, mostNeighbours, mostNeighbours>;

/// What the passes make of a separation, at the start of a step and at its end.
struct Fit
{
  Eigen::Matrix<float, size, size> before;
  Eigen::Matrix<float, size, size> after;
};
struct Fits
{
  std::array<Fit, fitSettings.size()> kinds;
  Index dimension;
  double cleanness;
};

/// How the passes spread about a state.
struct Spread
{
  double floor;     ///< The variance in a direction that the dynamics hardly reach: mostly noise.
  double cleanness; ///< From 1 where the noise is negligible beside the spread, down to 0.
  Index dimension; ///< The directions that stand out of that, and are not slight beside the widest.
};

Spread spreadOf(const Offsets& offsets, const Column& distances, bool isFlow)
{
  const Column near = distances / (distances[distances.size() / 2] + leastDistance);
  const Offsets weighted = offsets.array().colwise() / (1 + near.square().square()).sqrt();
  const Square moments = weighted.transpose() * weighted;
  const State variances =
      Eigen::SelfAdjointEigenSolver<Square>(moments, Eigen::EigenvaluesOnly).eigenvalues();
  // A flow's least direction is the flow's own, and the next two are at the mercy of chance. A map
  // has a few coordinates only, and the least of those serves.
  const Index least = isFlow ? 3 : (moments.diagonal().array() == 0).count();
  const double floor = std::max(variances[std::min<Index>(least, size - 2)], 0.0);
  // Among two dozen points, noise alone makes the variances differ by up to about this factor.
  constexpr double byChance = 16;
  constexpr double negligible = 4e-4; // A fiftieth of the width.
  constexpr double slight = 0.01;     // A tenth of the width.
  return {
      floor / static_cast<double>(offsets.rows()),
      1 / (1 + floor / (negligible * variances[size - 1])),
      std::max<Index>(
          (variances.array() > std::max(byChance * floor, slight * variances[size - 1])).count(),
          1)};
}

Fit fitOf(const Offsets& before, const Offsets& after, const Column& distances, double floor,
          const FitSettings& settings)
{
  // In units of the median distance, each order is expected to be this much smaller in variance
  // than the last. What is left grows as the sixth power of distance, so far passes count little.
  constexpr double decay = 0.1;
  constexpr double leftAtMedian = 100; // Ridges.

  const Index count = std::min<Index>(before.rows(), settings.neighbours);
  const double unit = distances[count / 2] + leastDistance;
  const Offsets scaled = before.topRows(count) / unit;
  Kernel kernel = scaled * scaled.transpose();
  kernel.array() *= 1 + decay * kernel.array() * (1 + decay * kernel.array());
  kernel.diagonal().array() +=
      settings.ridge * (1 + leftAtMedian * (distances.head(count) / unit).square().cube()) +
      settings.noiseWeight * floor / (unit * unit);
  const Offsets weights = kernel.llt().solve(scaled);
  return {(scaled.transpose() * weights).cast<float>(),
          (after.topRows(count).transpose() * weights / unit).cast<float>()};
}

std::optional<Fits> fitsAt(const StateSpace& space, const PassFinder& finder, Index time,
                           Index step, bool wasCleaned)
{
  // Cleaning leaves an error along the attractor, which the very nearest passes do not outreach.
  const Index spacing = wasCleaned ? 2 : 1;
  if (!space.holds(static_cast<double>(time), static_cast<double>(time + step)))
  {
    return std::nullopt;
  }
  const LocalSection next(space, time + step);
  Offsets before(mostNeighbours, size);
  Offsets after(mostNeighbours, size);
  Column distances(mostNeighbours);
  Index count = 0;
  for (const auto& [pass, later] : finder.follow(finder.near(time, mostNeighbours * spacing), next,
                                                 static_cast<double>(step), spacing))
  {
    before.row(count) = pass.offset;
    after.row(count) = later.offset;
    distances[count++] = pass.distance;
  }
  if (count < fewestNeighbours || distances[count - 1] < leastDistance)
  {
    return std::nullopt;
  }
  before = before.topRows(count).eval();
  distances = distances.head(count).eval();
  const Spread spread = spreadOf(before, distances, space.isFlow());
  Fits fits{{}, spread.dimension, wasCleaned ? 0 : spread.cleanness};
  for (std::size_t kind = 0; kind < fits.kinds.size(); ++kind)
  {
    fits.kinds[kind] = fitOf(before, after, distances, spread.floor, fitSettings[kind]);
  }
  return fits;
}

Stretching chain(const std::vector<std::optional<Fits>>& steps, std::size_t kind)
{
  // A separation needs a few steps to turn into the direction that grows fastest.
  constexpr int settling = 4;
  const State start = State::Ones().normalized();

  Stretching stretching;
  std::vector<double> dimensions;
  State separation = start;
  int taken = 0;
  int skipped = 0;
  for (const auto& fits : steps)
  {
    // One step without neighbours is passed over. After a gap, it must settle anew.
    skipped = fits ? 0 : skipped + 1;
    taken = skipped > 1 ? 0 : taken;
    if (!fits)
    {
      continue;
    }
    const Fit& fit = fits->kinds[kind];
    const double before = (fit.before.cast<double>() * separation).norm() + leastDistance;
    separation = fit.after.cast<double>() * separation + leastDistance * start;
    if (++taken > settling)
    {
      // What is lost among noisy passes is only noise.
      const double charged = fitSettings[kind].lossShare * fits->cleanness;
      stretching.logs.push_back(std::log(separation.norm()) - (1 - charged) * std::log(before));
      dimensions.push_back(static_cast<double>(fits->dimension));
    }
    separation.normalize();
  }
  stretching.dimension = medianOf(dimensions);
  return stretching;
}

} // namespace

std::array<Stretching, fitSettings.size()> stretchingAlong(const StateSpace& space,
                                                           const PassFinder& finder, Index step,
                                                           bool wasCleaned, const Work& work)
{
  std::vector<std::optional<Fits>> steps(space.count() / step);
  work.forEachChunk({0, static_cast<Index>(steps.size())}, 64,
                    [&](int, Range some)
                    {
                      for (Index k = some.begin; k < some.end; ++k)
                      {
                        steps[k] = fitsAt(space, finder, k * step, step, wasCleaned);
                      }
                    });
  std::array<Stretching, fitSettings.size()> all;
  for (std::size_t kind = 0; kind < all.size(); ++kind)
  {
    all[kind] = chain(steps, kind);
  }
  return all;
}

} // namespace ordinal
