#include "Core/Sections/Coordinate.h"

#include "Plain/Error.h"

#include <Eigen/Eigenvalues>

namespace ordinal
{
namespace
{

constexpr Index valuesInVector = 8;

/// The outline for 0, and then the other channels.
const Samples& channelOf(const Traces& traces, Index k)
{
  return k == 0 ? traces.outline() : traces.channels[k - 1].values;
}

/// 1 in the upper lobe, and -1 in the lower.
Eigen::ArrayXd lobesAt(const Traces& traces, const std::vector<double>& positions, double middle)
{
  return (valuesAround(traces.outline(), positions, Eigen::VectorXd::Zero(1)).array() - middle)
      .sign()
      .transpose();
}

/// A column for each position, with the values of some channels one after another.
Eigen::MatrixXd vectorsOf(const Traces& traces, const std::vector<double>& positions,
                          const Eigen::VectorXd& offsets, Range channels,
                          const std::vector<Mirror>& mirrors)
{
  const Eigen::ArrayXd lobes =
      mirrors.empty() ? Eigen::ArrayXd() : lobesAt(traces, positions, mirrors[0].middle);
  Eigen::MatrixXd vectors(offsets.size() * channels.size(), positions.size());
  for (Index k = channels.begin; k < channels.end; ++k)
  {
    Eigen::ArrayXXd values = valuesAround(channelOf(traces, k), positions, offsets);
    if (!mirrors.empty() && mirrors[k].isOdd)
    {
      values = (values - mirrors[k].middle).rowwise() * lobes.transpose();
    }
    vectors.middleRows((k - channels.begin) * offsets.size(), offsets.size()) = values;
  }
  return vectors;
}

template <class Test>
std::vector<Index> columnsWhere(const Eigen::MatrixXd& vectors, const Test& test)
{
  std::vector<Index> columns;
  for (Index k = 0; k < vectors.cols(); ++k)
  {
    columns.insert(columns.end(), vectors.col(k).allFinite() && test(k) ? 1 : 0, k);
  }
  return columns;
}

double deviationOfAll(const Samples& x)
{
  std::vector<double> scratch;
  return deviationOf(finiteOf(x.read(x.piece().held, scratch)));
}

} // namespace

void Coordinate::measure(const Traces& traces, std::vector<Visit>& visits) const
{
  Eigen::MatrixXd read;
  if (kind == Channel)
  {
    read = vectorsOf(traces, positionsOf(visits), Eigen::VectorXd::Zero(1),
                     {channel + 1, channel + 2}, mirrors);
  }
  else if (kind == Position)
  {
    read = axes *
           (vectorsOf(traces, positionsOf(visits), offsets, {0, channel + 1}, mirrors).colwise() -
            mean);
  }
  const auto count = static_cast<Index>(visits.size());
  const auto valueOf = [&](Index k)
  {
    switch (kind)
    {
    case Distance:
      return std::abs(visits[k].value - mirrors[0].middle);
    case Channel:
      return read(k);
    case Interval:
      return k + 1 < count && visits[k + 1].segment == visits[k].segment
                 ? visits[k + 1].time - visits[k].time
                 : missing;
    case Position:
      return read.col(k).allFinite()
                 ? unit * (curve.positionOf(read.col(k)) - (unit < 0 ? curve.length() : 0))
                 : missing;
    default:
      return visits[k].value;
    }
  };
  traces.parts.piece.work.forItems(count).forEachChunk({0, count}, Work::chunk,
                                                       [&](int, Range some)
                                                       {
                                                         for (Index k = some.begin; k < some.end;
                                                              ++k)
                                                         {
                                                           visits[k].value = valueOf(k);
                                                         }
                                                       });
}

std::vector<Mirror> mirrorsOf(const Traces& excerpt, Span<const Visit> visits, double middle)
{
  constexpr double leastShare = 0.1;  // Of the crossings, that a lobe has.
  constexpr double mostMisfit = 0.15; // Of the signal's deviation.
  const std::vector<double> positions = positionsOf(visits);
  const Eigen::ArrayXd lobes = lobesAt(excerpt, positions, middle);
  const Eigen::VectorXd offsets =
      Eigen::VectorXd::LinSpaced(valuesInVector, -excerpt.swing / 4, excerpt.swing / 4);
  std::vector<Mirror> mirrors;
  for (Index k = 0; k <= static_cast<Index>(excerpt.channels.size()); ++k)
  {
    const Eigen::MatrixXd vectors = valuesAround(channelOf(excerpt, k), positions, offsets);
    const Eigen::ArrayXXd upper =
        vectors(Eigen::indexing::all, columnsWhere(vectors, [&](Index j) { return lobes[j] > 0; }));
    const Eigen::ArrayXXd lower =
        vectors(Eigen::indexing::all, columnsWhere(vectors, [&](Index j) { return lobes[j] < 0; }));
    if (static_cast<double>(std::min(upper.cols(), lower.cols())) <=
        leastShare * static_cast<double>(visits.size()))
    {
      return {};
    }
    const Eigen::ArrayXd sum = upper.rowwise().mean() + lower.rowwise().mean();
    const Eigen::ArrayXd difference = upper.rowwise().mean() - lower.rowwise().mean();
    mirrors.push_back(
        k == 0 ? Mirror{true, middle}
               : Mirror{(sum - sum.mean()).matrix().stableNorm() < difference.matrix().stableNorm(),
                        sum.mean() / 2});
    if (k == 0)
    {
      const double deviation = deviationOfAll(excerpt.signal);
      const Eigen::MatrixXd reflected = (2 * middle - lower) / deviation;
      std::vector<double> misfits;
      for (Index j = 0; j < upper.cols(); ++j)
      {
        misfits.push_back(
            (reflected.colwise() - upper.col(j).matrix() / deviation).colwise().norm().minCoeff());
      }
      if (!(medianOf(misfits) < mostMisfit * std::sqrt(valuesInVector)))
      {
        return {};
      }
    }
  }
  return mirrors;
}

std::vector<Coordinate> positionsFor(const Traces& excerpt, Span<const Visit> visits, double period,
                                     const std::vector<Mirror>& mirrors)
{
  // In periods. What follows a crossing tells its future, and what precedes it tells its branch.
  constexpr std::array<std::array<double, 2>, 3> spans{{{0, 0.5}, {0, 0.9}, {-0.45, 0.45}}};
  constexpr Index mostChannels = 3;
  constexpr Index fewestVectors = 16;
  const std::vector<double> positions = positionsOf(visits);
  const Index others = std::min(static_cast<Index>(excerpt.channels.size()), mostChannels);
  Eigen::VectorXd scales(valuesInVector * (others + 1));
  for (Index k = 0; k <= others; ++k)
  {
    scales.segment(k * valuesInVector, valuesInVector)
        .setConstant(1 / deviationOfAll(channelOf(excerpt, k)));
  }
  std::vector<Coordinate> found;
  for (const auto& [from, to] : spans)
  {
    const Eigen::VectorXd offsets =
        Eigen::VectorXd::LinSpaced(valuesInVector, from * period, to * period);
    const Eigen::MatrixXd all = vectorsOf(excerpt, positions, offsets, {0, others + 1}, mirrors);
    for (Index joined = 0; joined <= others; joined += std::max<Index>(others, 1))
    {
      const Index rows = valuesInVector * (joined + 1);
      Eigen::MatrixXd vectors = all.topRows(rows);
      vectors =
          vectors(Eigen::indexing::all, columnsWhere(vectors, [](Index) { return true; })).eval();
      if (vectors.cols() < fewestVectors || !scales.head(rows).allFinite())
      {
        continue;
      }
      Coordinate straight{Coordinate::Position, joined, mirrors, offsets, vectors.rowwise().mean()};
      vectors = scales.head(rows).asDiagonal() * (vectors.colwise() - straight.mean);
      const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(vectors * vectors.transpose());
      const Eigen::Matrix4Xd axes =
          solver.eigenvectors().rightCols<4>().rowwise().reverse().transpose();
      straight.axes = axes * scales.head(rows).asDiagonal();
      // A step along the section then counts as the root mean square of the signal's change.
      straight.unit = 1 / (scales[0] * std::sqrt(static_cast<double>(rows)));
      found.push_back(straight);
      found.emplace_back(std::move(straight)).curve = PrincipalCurve(axes * vectors);
    }
  }
  return found;
}

std::string axisLabelOf(const Coordinate& coordinate, const std::string& signal,
                        const Traces& traces)
{
  switch (coordinate.kind)
  {
  case Coordinate::Distance:
    return text("Distance of ", signal, " from ", rounded(coordinate.mirrors[0].middle, 3));
  case Coordinate::Channel:
    return traces.channels[coordinate.channel].label() +
           (!coordinate.mirrors.empty() && coordinate.mirrors[coordinate.channel + 1].isOdd
                ? ", mirrored in the lower lobe"
                : "");
  case Coordinate::Interval:
    return traces.time.unit.empty() ? "Return time" : "Return time (" + traces.time.unit + ")";
  case Coordinate::Position:
    return "Position along the section";
  default:
    return signal;
  }
}

} // namespace ordinal
