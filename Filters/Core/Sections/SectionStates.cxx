#include "Core/Sections/SectionStates.h"

#include "Core/Conditioning/Angles.h"
#include "Core/Embedding/Embedding.h"
#include "Core/Signal/Sampling.h"

namespace ordinal
{
namespace
{

std::vector<double> positionsOfStates(const SectionStates& states)
{
  std::vector<double> positions(states.points.size());
  std::transform(states.points.begin(), states.points.end(), positions.begin(),
                 [](const SectionState& point) { return point.visit.position; });
  return positions;
}

StateColumn columnOf(const Trace& channel, const std::vector<double>& positions, bool isDrawn)
{
  const Eigen::MatrixXd read =
      valuesAround(channel.values, positions, Eigen::VectorXd::Zero(1), channel.angle);
  StateColumn column{channel.name, {read.data(), read.data() + read.size()}};
  if (isDrawn || channel.angle > 0)
  {
    column.range = extremesOf(excerptOf(channel.values));
  }
  if (channel.angle > 0)
  {
    const double low = lowestAngleOf(column.range, channel.angle);
    column.range = {low, low + channel.angle};
    std::for_each(column.values.begin(), column.values.end(),
                  [&](double& value) { value = wrapped(value, low, channel.angle); });
  }
  return column;
}

/// Per unit of time. Under noise it is taken over a sixteenth of a swing.
StateColumn rateColumnOf(const Trace& channel, const Traces& traces, std::vector<double> positions)
{
  constexpr Index probes = 4000; // For its range.
  const double reach =
      traces.hysteresis > 0 && traces.swing > 0 ? std::max(traces.swing / 32, 0.5) : 0.05;
  const Piece& piece = channel.values.piece();
  const auto count = static_cast<Index>(positions.size());
  for (Index k = 0; k < probes && piece.isFirst(); ++k)
  {
    positions.push_back(static_cast<double>(k * (piece.size - 1)) / probes);
  }
  const Eigen::Vector2d ends(-reach, reach);
  const Eigen::MatrixXd values = valuesAround(channel.values, positions, ends, channel.angle);
  std::for_each(positions.begin(), positions.end(), [](double& at) { at = std::floor(at); });
  const Eigen::MatrixXd times = valuesAround(traces.time.times, positions, Eigen::Vector2d(0, 1));
  StateColumn column{channel.name + " rate", {}};
  for (Index k = 0; k < values.cols(); ++k)
  {
    const double change = values(1, k) - values(0, k);
    column.values.push_back((channel.angle > 0 ? std::remainder(change, channel.angle) : change) /
                            (2 * reach * (times(1, k) - times(0, k))));
  }
  column.range = extremesOf(column.values);
  column.values.resize(count);
  return column;
}

} // namespace

SectionStates statesAt(const Traces& traces, bool isMap, Span<const Section> sections,
                       const Visits& visits, Index most)
{
  constexpr Index largestVector = 8;
  SectionStates states;
  const auto total = static_cast<Index>(visits.all.size());
  states.step = most > 0 && total > most ? (total - 1) / most + 1 : 1;
  for (Index k = 0, section = 0; k < total; k += states.step)
  {
    while (k >= visits.starts[section + 1])
    {
      ++section;
    }
    states.points.push_back({sections[section].id, visits.all[k]});
  }

  // A window spans about a quarter of a cycle, so a flow's vector spans a whole one about its
  // middle.
  const Index delay = traces.parts.window.halfSpan();
  const Eigen::MatrixXd vectors =
      valuesAround(traces.signal, positionsOfStates(states),
                   isMap ? Eigen::VectorXd::LinSpaced(3, 0, 2).eval()
                         : Eigen::VectorXd::LinSpaced(largestVector, -3, 4) * delay);
  std::vector<SectionState> complete;
  Eigen::MatrixXd values = Eigen::MatrixXd::Zero(largestVector, vectors.cols());
  for (Index k = 0; k < vectors.cols(); ++k)
  {
    if (vectors.col(k).allFinite())
    {
      values.col(static_cast<Index>(complete.size())).head(vectors.rows()) = vectors.col(k);
      complete.push_back(states.points[k]);
    }
  }
  states.points = std::move(complete);
  if (states.points.empty())
  {
    return states;
  }
  values.conservativeResize(Eigen::NoChange, static_cast<Index>(states.points.size()));
  // Dividing by the largest value keeps the sums from overflowing or vanishing.
  const double unit = std::max(values.cwiseAbs().maxCoeff(), std::numeric_limits<double>::min());
  values /= unit;
  values.colwise() -= values.rowwise().mean().eval();
  const Eigen::Matrix<double, 3, largestVector> axes =
      principalAxes(values * values.transpose()).transpose();
  for (Index k = 0; k < values.cols(); ++k)
  {
    Eigen::Map<Eigen::Vector3d>(states.points[k].coordinates.data()) =
        axes * values.col(k).head<largestVector>() * unit;
  }
  return states;
}

void addChannels(SectionStates& states, const Traces& traces, const std::vector<Trace>& recorded,
                 const std::string& signal, bool isStroboscopic)
{
  const auto isOfState = [&](const Trace& one)
  {
    return one.name == signal ||
           std::any_of(traces.channels.begin(), traces.channels.end(),
                       [&](const Trace& other) { return other.name == one.name; });
  };
  for (std::size_t k = 0; k < recorded.size() && isStroboscopic; ++k)
  {
    states.axes.insert(states.axes.end(), isOfState(recorded[k]) ? 1 : 0, k);
  }
  // An angle goes across, as in the textbooks.
  std::stable_partition(states.axes.begin(), states.axes.end(),
                        [&](std::size_t k) { return recorded[k].angle > 0; });
  states.axes.resize(std::min<std::size_t>(states.axes.size(), 2));

  const std::vector<double> positions = positionsOfStates(states);
  for (std::size_t k = 0; k < recorded.size(); ++k)
  {
    states.columns.push_back(columnOf(recorded[k], positions,
                                      std::count(states.axes.begin(), states.axes.end(), k) > 0));
  }
  if (states.axes.size() == 1)
  {
    const Trace& own = recorded[states.axes[0]];
    states.axes.push_back(states.columns.size());
    states.columns.push_back(
        rateColumnOf(own.angle > 0 ? own : Trace{own.name, traces.signal}, traces, positions));
  }
}

} // namespace ordinal
