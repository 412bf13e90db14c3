#include "Core/Embedding/StateSpace.h"

#include "Plain/Statistics.h"

#include <Eigen/Eigenvalues>
#include <Eigen/LU>

namespace ordinal
{
namespace
{

/// States are interpolated by the polynomial through six, as the signal is.
constexpr int nodes = 6;
constexpr int nodesBefore = 2;

std::vector<double> standardised(Span<const double> x, double mean, double deviation)
{
  std::vector<double> values(x.size());
  std::transform(x.begin(), x.end(), values.begin(),
                 [&](double value)
                 { return isFinite(value) ? (value - mean) / deviation : missing; });
  return values;
}

} // namespace

StateSpace::StateSpace(Span<const double> x, Frame frame, bool isFlow)
    : frame_(std::move(frame)),
      states_(std::max<Index>(x.size() / frame_.channels - window() + 1, 0)), gapsBefore_(1, 0),
      isFlow_(isFlow)
{
  const std::vector<double> values = standardised(x, frame_.mean, frame_.deviation);
  for (Index i = 0; i < count(); ++i)
  {
    states_[i].noalias() = frame_.axes * Eigen::Map<const Eigen::VectorXd>(
                                             &values[i * frame_.channels], frame_.axes.cols());
    gapsBefore_.push_back(gapsBefore_.back() + (states_[i].allFinite() ? 0 : 1));
  }
}

StateSpace StateSpace::of(Span<const double> x) const
{
  return {x, frame_, isFlow_};
}

StateSpace StateSpace::ofFlow(Span<const double> x, Index length, Index channels)
{
  const Index width = length * channels;
  const std::vector<double> finite = finiteOf(x);
  Frame frame{meanOf(finite), deviationOf(finite), Eigen::MatrixXd::Zero(size, width), channels};
  const std::vector<double> values = standardised(x, frame.mean, frame.deviation);
  const Index count = std::max<Index>(x.size() / channels - length + 1, 0);
  const auto windowAt = [&](Index i)
  { return Eigen::Map<const Eigen::VectorXd>(&values[i * channels], width); };
  Eigen::VectorXd taper(width);
  for (Index k = 0; k < length; ++k)
  {
    taper.segment(k * channels, channels)
        .setConstant(std::sqrt(
            std::sin(M_PI * (static_cast<double>(k) + 0.5) / static_cast<double>(length))));
  }
  taper.normalize();

  // Any smooth basis would serve, so a few thousand windows are enough to find one.
  constexpr Index windowsForBasis = 3000;
  Eigen::MatrixXd moments = Eigen::MatrixXd::Zero(width, width);
  for (Index i = 0; i < count; i += count / windowsForBasis + 1)
  {
    if (windowAt(i).allFinite())
    {
      moments.selfadjointView<Eigen::Lower>().rankUpdate(windowAt(i).cwiseProduct(taper).eval());
    }
  }
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(moments);
  for (Index axis = 0; axis < std::min<Index>(size, width); ++axis)
  {
    frame.axes.row(axis) = solver.eigenvectors().col(width - 1 - axis).cwiseProduct(taper);
  }
  return {x, std::move(frame), true};
}

StateSpace StateSpace::ofMap(Span<const double> x, Index length, Index channels)
{
  const std::vector<double> finite = finiteOf(x);
  return {x,
          {meanOf(finite), deviationOf(finite),
           Eigen::MatrixXd::Identity(size, length * channels) / std::sqrt(length * channels),
           channels},
          false};
}

StateSpace StateSpace::over(Span<const double> x, double cycle, Extent extent)
{
  return cycle != 1 ? ofFlow(x, static_cast<Index>(extent.cycles * cycle))
                    : ofMap(x, extent.iterations, 1);
}

StateSpace StateSpace::over(const Record& record, Extent extent)
{
  if (record.others.empty())
  {
    return over(record.values, record.cycle, extent);
  }
  const auto channels = static_cast<Index>(record.others.size()) + 1;
  std::vector<double> all;
  for (std::size_t i = 0; i < record.values.size(); ++i)
  {
    all.push_back(record.values[i]);
    for (const std::vector<double>& other : record.others)
    {
      all.push_back(other[i]);
    }
  }
  return record.isFlow()
             ? ofFlow(all, static_cast<Index>(extent.cycles * record.cycle), channels)
             : ofMap(all, std::min(extent.iterations / channels + 1, size / channels), channels);
}

StateSpace StateSpace::forFits(const Record& record, Extent extent)
{
  // A still shorter one would average too little noise.
  extent.cycles /= std::min(static_cast<double>(record.others.size() + 1), 3.0);
  return over(record, extent);
}

bool StateSpace::holds(double first, double last) const
{
  first -= isFlow_ ? nodesBefore : 0;
  last += isFlow_ ? nodes - 1 - nodesBefore : 0;
  return first >= 0 && last < static_cast<double>(count()) &&
         gapsBefore_[static_cast<Index>(first)] == gapsBefore_[static_cast<Index>(last) + 1];
}

std::vector<Index> StateSpace::probes(Index onward, Index most) const
{
  std::vector<Index> times;
  for (Index i = 0; i < count(); i += count() / most + 1)
  {
    if (holds(static_cast<double>(i), static_cast<double>(i + onward)))
    {
      times.push_back(i);
    }
  }
  return times;
}

StateSpace::State StateSpace::at(double time) const
{
  State state = states_[static_cast<Index>(time)];
  if (isFlow_)
  {
    State velocity;
    interpolate(time, state, velocity);
  }
  return state;
}

void StateSpace::interpolate(double time, State& state, State& velocity) const
{
  using Weights = Eigen::Matrix<double, nodes, 1>;
  static const Eigen::Matrix<double, nodes, nodes> weightsOfPowers = []
  {
    Eigen::Matrix<double, nodes, nodes> powers;
    for (int node = 0; node < nodes; ++node)
    {
      for (int power = 0; power < nodes; ++power)
      {
        powers(power, node) = std::pow(node - nodesBefore, power);
      }
    }
    return powers.inverse().eval();
  }();
  const auto from = static_cast<Index>(time);
  const double share = time - static_cast<double>(from);
  Weights weights = Weights::Zero();
  Weights slopes = Weights::Zero();
  for (int power = nodes - 1; power >= 0; --power)
  {
    slopes = slopes * share + weights;
    weights = weights * share + weightsOfPowers.col(power);
  }
  const Eigen::Map<const Eigen::Matrix<double, size, nodes>> near(
      states_[from - nodesBefore].data());
  state.noalias() = near.lazyProduct(weights);
  velocity.noalias() = near.lazyProduct(slopes);
}

} // namespace ordinal
