#include "Core/Noise/Library.h"

#include "Core/Signal/Resampling.h"
#include "Plain/Statistics.h"

#include <Eigen/Cholesky>

#include <array>

namespace ordinal
{
namespace
{

/// Finding passes needs no finer steps.
constexpr double valuesPerCycle = 16;

/// The window that starts at a time between samples, by the polynomial through six of them.
bool windowAt(const Eigen::VectorXf& values, double time, Eigen::Ref<Eigen::VectorXf> window)
{
  constexpr int before = 2;
  constexpr int after = 3;
  const auto from = static_cast<Index>(time);
  if (from < before || from + window.size() + after > values.size())
  {
    return false;
  }
  const double share = time - static_cast<double>(from);
  std::array<float, before + 1 + after> weights{};
  for (int node = -before; node <= after; ++node)
  {
    double weight = 1;
    for (int other = -before; other <= after; ++other)
    {
      weight *= other == node ? 1 : (share - other) / (node - other);
    }
    weights[before + node] = static_cast<float>(weight);
  }
  const auto term = [&](int k)
  { return weights[k] * values.segment(from - before + k, window.size()); };
  window = term(0) + term(1) + term(2) + term(3) + term(4) + term(5);
  return std::isfinite(window.sum());
}

/// Where more was taken away than noise can account for, the signal did something that no other
/// pass did. The excess is given back, so that a rare event is not replaced by a common one.
void restoreMisfit(const Eigen::Ref<const Eigen::ArrayXd>& seen, const NoiseModel& noise,
                   double cycle, Eigen::ArrayXd& clean)
{
  constexpr double deviationsByChance = 3;
  const Index size = seen.size();
  const Index half = std::max<Index>(std::lround(cycle / 4), 4);
  const double squared = noise.correlation * noise.correlation;
  const double independent = static_cast<double>(2 * half + 1) * (1 - squared) / (1 + squared);
  const double byChance = 1 + deviationsByChance * std::sqrt(2 / independent);
  const Eigen::ArrayXd removed = (seen - clean) / noise.deviation;
  std::vector<double> sums(size + 1);
  for (Index i = 0; i < size; ++i)
  {
    sums[i + 1] = sums[i] + removed[i] * removed[i];
  }
  for (Index i = 0; i < size; ++i)
  {
    const Range near = Range{i - half, i + half + 1}.within({0, size});
    const double power = (sums[near.end] - sums[near.begin]) / static_cast<double>(near.size());
    clean[i] += power > byChance ? (1 - byChance / power) * removed[i] * noise.deviation : 0;
  }
}

} // namespace

Library::Library(Span<const double> values, Span<const double> recorded, double cycle, Index window)
    : mean_(meanOf(finiteOf(values))), deviation_(deviationOf(finiteOf(values))), cycle_(cycle),
      window_(window)
{
  const auto scaled = [&](Span<const double> x) -> Eigen::VectorXf
  {
    return ((Eigen::Map<const Eigen::ArrayXd>(x.data(), x.size()) - mean_) / deviation_)
        .cast<float>();
  };
  values_ = scaled(values);
  recorded_ = scaled(recorded);
  const Resampled coarse = resampled(values, cycle / valuesPerCycle);
  step_ = coarse.step;
  space_ =
      StateSpace::ofFlow(coarse.values, static_cast<Index>(static_cast<double>(window) / step_));
  finder_.emplace(*space_, cycle / step_, 0);
}

Index Library::margin() const
{
  // Thinning and the interpolation of states each reach three steps.
  return 6 * std::max<Index>(std::lround(step_), 1);
}

bool Library::estimate(Span<const double> noisy, double own, const NoiseModel& noise,
                       Index neighbours, Eigen::ArrayXd& clean, double& dimension) const
{
  constexpr Index fewestNeighbours = 5;
  const StateSpace here = space_->of(resampled(noisy, cycle_ / valuesPerCycle).values);
  const double start = std::round(static_cast<double>(margin()) / step_);
  if (!here.holds(start, start))
  {
    return false;
  }
  Eigen::MatrixXf passes(window_, neighbours);
  Eigen::MatrixXf asRecorded(window_, recorded_.size() > 0 ? neighbours : 0);
  Eigen::ArrayXf distances(neighbours);
  Index count = 0;
  for (const Pass& pass :
       finder_->near(LocalSection(*space_, here, std::lround(start)), own / step_, neighbours))
  {
    if (windowAt(values_, pass.time * step_, passes.col(count)) &&
        (asRecorded.size() == 0 || windowAt(recorded_, pass.time * step_, asRecorded.col(count))))
    {
      distances[count++] = static_cast<float>(pass.distance);
    }
  }
  const Eigen::Map<const Eigen::ArrayXd> seen(noisy.data() + margin(), window_);
  if (count < fewestNeighbours || !seen.allFinite())
  {
    return false;
  }

  // The farther half of the passes fades out.
  Eigen::VectorXf weights =
      1 / (1 + (distances.head(count) / (distances[count / 2] + 1e-9F)).square().square());
  weights /= weights.sum();
  const Eigen::VectorXf mean = passes.leftCols(count) * weights;
  const Eigen::VectorXf centre =
      asRecorded.size() > 0 ? asRecorded.leftCols(count) * weights : mean;
  const Eigen::MatrixXf spread =
      (passes.leftCols(count).colwise() - mean) * weights.cwiseSqrt().asDiagonal();
  const Eigen::VectorXf offset = ((seen - mean_) / deviation_).cast<float>().matrix() - centre;

  // Taking from each sample its share of the one before makes the noise white.
  const auto kept = static_cast<float>(noise.correlation);
  const Eigen::MatrixXf white = spread.bottomRows(window_ - 1) - kept * spread.topRows(window_ - 1);
  const double variance = std::pow(noise.deviation / deviation_, 2) * (1 - kept * kept);
  Eigen::MatrixXf products = Eigen::MatrixXf::Zero(count, count);
  products.selfadjointView<Eigen::Lower>().rankUpdate(white.transpose());
  Eigen::MatrixXd system = products.cast<double>();
  // The passes spread by what is left of their own noise too, which this allows for.
  constexpr double caution = 1.5;
  // The second term outweighs what single precision has lost.
  const double ridge = caution * variance + 1e-6 * system.trace();
  system.diagonal().array() += ridge;
  const Eigen::LLT<Eigen::MatrixXd> solver(system);
  const Eigen::VectorXf along =
      white.transpose() * (offset.tail(window_ - 1) - kept * offset.head(window_ - 1));
  const Eigen::VectorXf shares = solver.solve(along.cast<double>()).cast<float>();
  clean = mean_ + deviation_ * (centre + spread * shares).cast<double>().array();

  // Each pivot is a further direction's variance, with the noise's.
  dimension = (1 - ridge / solver.matrixLLT().diagonal().array().square()).sum();
  restoreMisfit(seen, noise, cycle_, clean);
  return solver.info() == Eigen::Success && clean.allFinite();
}

} // namespace ordinal
