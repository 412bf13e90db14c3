#include "Core/Field/Modes.h"

#include "Core/Embedding/Channels.h"
#include "Core/Field/Rounding.h"
#include "Core/Profile/Profile.h"
#include "Plain/Error.h"
#include "Plain/Random.h"
#include "Plain/Statistics.h"

#include <Eigen/Eigenvalues>

namespace ordinal
{
namespace
{

using Eigensystem = Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>;

/// Of the variance of the first mode, so 3% of its amplitude.
constexpr double faintMode = 1e-3;

/// Adds to an orthonormal basis what is new in each candidate. Returns how many columns it added.
Index extendBasis(Eigen::MatrixXd& basis, const Eigen::MatrixXd& candidates)
{
  constexpr double nothingNew = 1e-13;
  const Index before = basis.cols();
  for (Index k = 0; k < candidates.cols() && basis.cols() < basis.rows(); ++k)
  {
    Eigen::VectorXd fresh = candidates.col(k).stableNormalized();
    for (int round = 0; round < 3; ++round)
    {
      fresh -= basis * (basis.transpose() * fresh);
    }
    if (fresh.norm() > nothingNew)
    {
      basis.conservativeResize(Eigen::NoChange, basis.cols() + 1);
      basis.rightCols(1) = fresh.normalized();
    }
  }
  return basis.cols() - before;
}

/// Up to `count` right singular vectors, the largest first, each times its singular value. They are
/// sought in a block Krylov space, which grows until they stop changing. A block finds both modes
/// of a travelling wave, whose singular values are equal.
Eigen::MatrixXd leadingOf(const Eigen::MatrixXd& a, Index count)
{
  constexpr double settled = 1e-14; // Of the largest eigenvalue, as is the next.
  constexpr double negligible = 1e-13;
  constexpr Index mostProducts = 400'000'000;
  const Index most = std::max(6 * count, std::min<Index>(mostProducts / a.size(), 400));
  Random random(1);
  Eigen::MatrixXd fresh =
      Eigen::MatrixXd::NullaryExpr(a.cols(), count, [&] { return random.normal(); });
  Eigen::MatrixXd basis(a.cols(), 0);
  Eigen::MatrixXd products(a.cols(), 0);
  Eigensystem solved;
  for (double held = -1; basis.cols() < most;)
  {
    const Index added = extendBasis(basis, fresh);
    if (added == 0)
    {
      break;
    }
    fresh = a.transpose() * (a * basis.rightCols(added));
    products.conservativeResize(Eigen::NoChange, basis.cols());
    products.rightCols(added) = fresh;
    solved.compute(basis.transpose() * products);
    const Eigen::VectorXd top = solved.eigenvalues().tail(std::min(count, basis.cols()));
    if (top.sum() - std::exchange(held, top.sum()) <= settled * top.maxCoeff())
    {
      break;
    }
  }
  const Eigen::ArrayXd values = solved.eigenvalues().reverse();
  count = std::min(count, (values > negligible * values[0]).count());
  return basis * (solved.eigenvectors().rightCols(count).rowwise().reverse() *
                  values.head(count).sqrt().matrix().asDiagonal());
}

/// The variance of `mode` that the `known` ones do not fix, from how it differs between each of
/// some steps and the step far away in time at which they are most alike.
double noveltyOf(const Eigen::VectorXd& mode, const Eigen::MatrixXd& known)
{
  constexpr Index mostTried = 400;
  const Index count = mode.size();
  const Index theilerWindow = count / 16 + 1;
  std::vector<double> squares;
  for (Index own = 0; own < count; own += count / mostTried + 1)
  {
    Eigen::VectorXd distances = (known.rowwise() - known.row(own)).rowwise().squaredNorm();
    const Range near = Range{own - theilerWindow + 1, own + theilerWindow}.within({0, count});
    distances.segment(near.begin, near.size()).setConstant(HUGE_VAL);
    Index nearest = 0;
    distances.minCoeff(&nearest);
    squares.push_back(std::pow(mode[own] - mode[nearest], 2) / 2);
  }
  return meanOf(squares);
}

/// Wild or lost values at one place make a mode that is quiet but for lone steps.
bool isOfLoneValues(const Eigen::VectorXd& mode)
{
  constexpr double lone = 0.5;  // The correlation of successive steps.
  constexpr double quiet = 0.5; // Of the deviation.
  const Index pairs = mode.size() - 1;
  const Eigen::ArrayXd sizes = (mode.array() - medianOf({mode.begin(), mode.end()})).abs();
  return mode.head(pairs).dot(mode.tail(pairs)) < lone * mode.squaredNorm() &&
         deviationsPerMedian * medianOf({sizes.begin(), sizes.end()}) <
             quiet * deviationOf({mode.data(), mode.size()});
}

/// A sound wave can be as faint beside its level as rounding is, but it is a smooth cycle in few
/// modes.
bool isRounding(const Amplitudes& flow, double level)
{
  if (2 * std::sqrt(flow.variance) > flow.rounding * level)
  {
    return false;
  }
  constexpr double dominant = 0.25;
  constexpr double smooth = 0.02;
  const Profile profile = profileOf({flow.modes.data(), flow.modes.rows()});
  return !(flow.shareOf(0) > dominant && profile.cycle > 1 &&
           profile.roughness < smooth * profile.deviation);
}

} // namespace

double Amplitudes::shareOf(Index mode) const
{
  return modes.col(mode).squaredNorm() / static_cast<double>(modes.rows()) / variance;
}

bool Amplitudes::isWholeIn(Index count) const
{
  constexpr double nearlyAll = 0.99;
  return modes.leftCols(count).squaredNorm() >=
         nearlyAll * variance * static_cast<double>(modes.rows());
}

Index Amplitudes::leading(Index most) const
{
  Index count = 0;
  while (count < std::min(modes.cols(), most) && shareOf(count) > faintMode * shareOf(0))
  {
    ++count;
  }
  return count;
}

std::vector<Index> Amplitudes::state() const
{
  std::vector<Index> kept;
  const Index count =
      isWholeIn(leading(mostChannels)) && !isWholeIn(leading()) ? leading(mostChannels) : leading();
  for (Index k = 0; k < count; ++k)
  {
    if (k == 0 || (!isOfLoneValues(modes.col(k)) &&
                   noveltyOf(modes.col(k), modes(Eigen::indexing::all, kept)) >
                       faintMode * shareOf(0) * variance))
    {
      kept.push_back(k);
    }
  }
  return kept;
}

Amplitudes amplitudesOf(const Sketch& sketch, Index count, bool leavesOutStartUp)
{
  Amplitudes flow;
  flow.rounding = sketch.rounding();
  const Eigen::MatrixXd& steps = sketch.steps();
  flow.settling = leavesOutStartUp ? settlingOf(steps) : Settling();
  Eigen::MatrixXd kept = steps.rightCols(steps.cols() - flow.settling.start);
  kept.colwise() -= kept.col(0).eval(); // So that equal steps have a mean of exactly 0.
  kept.colwise() -= kept.rowwise().mean().eval();
  flow.variance = kept.squaredNorm() / static_cast<double>(kept.cols());
  if (!std::isfinite(flow.variance))
  {
    throw Error("The values are too large to be squared. Scale them with a Calculator.");
  }
  flow.modes.resize(kept.cols(), 0);
  if (flow.variance > 0)
  {
    const double size = std::sqrt(flow.variance);
    kept /= size;
    flow.modes = size * leadingOf(kept, count);
    flow.modes.conservativeResize(Eigen::NoChange,
                                  isRounding(flow, sketch.level()) ? 0 : flow.modes.cols());
  }
  return flow;
}

Amplitudes neededAmplitudesOf(const Sketch& sketch, bool leavesOutStartUp)
{
  // A law of motion, which alone gains from more modes, takes a few hundred steps.
  constexpr Index fewestSteps = 400;
  constexpr Index most = mostChannels;
  Amplitudes flow =
      amplitudesOf(sketch, Amplitudes::mostLeading + ModeShapes::spare, leavesOutStartUp);
  if (flow.leading() < Amplitudes::mostLeading || flow.isWholeIn(flow.leading()) ||
      flow.modes.rows() < fewestSteps)
  {
    return flow;
  }
  // The later modes can hold no more each than the last of these.
  const Index found = flow.modes.cols();
  Amplitudes hoped = flow;
  hoped.modes.col(found - 1) *= std::sqrt(most - found + 1);
  if (!hoped.isWholeIn(found))
  {
    return flow;
  }
  Amplitudes more = amplitudesOf(sketch, most + ModeShapes::spare, leavesOutStartUp);
  const Index needed = more.state().back() + 1;
  more.modes.conservativeResize(Eigen::NoChange,
                                std::min(needed + ModeShapes::spare, more.modes.cols()));
  return needed > Amplitudes::mostLeading ? more : flow;
}

ModeShapes::ModeShapes(Amplitudes sketched, Index values)
    : amplitudes_(std::move(sketched)), sketchedSquares_(amplitudes_.modes.squaredNorm()),
      sums_(values, amplitudes_.modes.cols() + 1)
{
  amplitudes_.modes.colwise().normalize();
}

double ModeShapes::bytesPerValue(Index count)
{
  return StepSums::bytesPerValue(count + spare + 1) + sizeof(double) * static_cast<double>(count);
}

void ModeShapes::add(const Samples::Converter& read, const Work& work)
{
  const Eigen::MatrixXd& modes = amplitudes_.modes;
  Eigen::RowVectorXd weights(modes.cols() + 1);
  weights.head(modes.cols()) = modes.row(taken_++);
  weights[modes.cols()] = 1 / static_cast<double>(modes.rows());
  sums_.add(weights, read, work);
}

ModeShapes::Result ModeShapes::finish(Index count, const std::vector<Stake>& stakes,
                                      const Processes& processes, const Work& work)
{
  const Eigen::MatrixXd& sums = sums_.finish(work);
  const Index made = amplitudes_.modes.cols();
  Result result{amplitudes_, sums_.valuesFor(Eigen::VectorXd::Unit(made + 1, made)),
                Eigen::MatrixXd(sums.rows(), 0)};
  Eigen::MatrixXd products = Eigen::MatrixXd::Zero(made, made);
  for (Index k = 0; k < sums.rows(); ++k)
  {
    const auto row = sums.row(k).head(made);
    products.noalias() += (stakes[k].weight * row.transpose()).lazyProduct(row);
  }
  if (made == 0)
  {
    return result;
  }
  const Eigensystem solved(totalOf(products, processes));
  const Eigen::ArrayXd squares = solved.eigenvalues().reverse();
  count = std::min(count, (squares > 0).count());
  const Eigen::VectorXd lengths = squares.head(count).sqrt();
  Eigen::MatrixXd turn = solved.eigenvectors().rightCols(count).rowwise().reverse();
  // A mode's sign is free. It is chosen to make the last large amplitude positive.
  constexpr double large = 0.6;
  for (Index k = 0; k < count; ++k)
  {
    const Eigen::VectorXd backwards = (amplitudes_.modes * turn.col(k)).reverse();
    const double least = large * backwards.cwiseAbs().maxCoeff();
    turn.col(k) *= std::copysign(1, *std::find_if(backwards.begin(), backwards.end(),
                                                  [&](double x) { return std::abs(x) >= least; }));
  }
  result.amplitudes.modes = amplitudes_.modes * (turn * lengths.asDiagonal());
  result.shapes.noalias() =
      sums.leftCols(made) * (turn * lengths.cwiseInverse().asDiagonal()).eval();
  // Only the variance outside these modes is still that of the sketch.
  const auto steps = static_cast<double>(amplitudes_.modes.rows());
  result.amplitudes.variance += (squares.sum() - sketchedSquares_) / steps;
  return result;
}

} // namespace ordinal
