#include "Core/Embedding/Embedding.h"

#include <Eigen/Eigenvalues>

#include <cmath>

namespace ordinal
{
namespace
{

std::vector<Samples> reaching(Span<const Samples> x, const Embedding& embedding)
{
  std::vector<Samples> wider;
  for (const Samples& channel : x)
  {
    wider.push_back(channel.reaching(embedding.span()));
  }
  return wider;
}

/// Calls `action(point, vector)` for each complete vector that is drawn. It keeps to one thread,
/// so that sums do not depend on their number.
template <class Action>
void forEachVector(Span<const Samples> x, const Embedding& embedding, const Action& action)
{
  const Range drawn = embedding.drawn(x[0].piece());
  Eigen::VectorXd vector(embedding.dimension);
  const auto walk = [&](int, Range chunk)
  {
    for (Index point = chunk.begin; point < chunk.end; ++point)
    {
      for (int k = 0; k < embedding.dimension; ++k)
      {
        vector[k] = x[k % x.size()][point * embedding.step + k / x.size() * embedding.delay];
      }
      if (vector.allFinite())
      {
        action(point - drawn.begin, vector);
      }
    }
  };
  Work{1, x[0].piece().work.progress}.forEachChunk(drawn, Work::chunk, walk);
}

void sumOverProcesses(Eigen::MatrixXd& sum, const Processes& processes)
{
  const auto all = processes.joinOnAll(std::vector<double>(sum.data(), sum.data() + sum.size()));
  sum.setZero();
  for (std::size_t first = 0; first < all.size(); first += sum.size())
  {
    sum += Eigen::Map<const Eigen::MatrixXd>(&all[first], sum.rows(), sum.cols());
  }
}

} // namespace

Eigen::MatrixX3d principalAxes(const Eigen::MatrixXd& covariance)
{
  const Index size = covariance.rows();
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(covariance);
  Eigen::MatrixX3d axes = Eigen::MatrixX3d::Zero(size, 3);
  for (Index axis = 0; axis < std::min<Index>(size, 3); ++axis)
  {
    const Eigen::VectorXd weights = solver.eigenvectors().col(size - 1 - axis);
    const double large = weights.cwiseAbs().maxCoeff() / 2;
    int first = 0;
    while (std::abs(weights[first]) < large)
    {
      ++first;
    }
    axes.col(axis) = weights * (weights[first] < 0 ? -1.0 : 1.0);
  }
  return axes;
}

Range Embedding::drawn(const Piece& piece) const
{
  const Range vectors = piece.own.within({0, piece.size - span()});
  return {nextMultiple(vectors.begin, step) / step, nextMultiple(vectors.end, step) / step};
}

void firstCoordinates(Span<const Samples> x, const Embedding& embedding, Span<double> xyz)
{
  std::fill(xyz.begin(), xyz.end(), missing);
  forEachVector(reaching(x, embedding), embedding,
                [&](Index i, const Eigen::VectorXd& vector)
                {
                  for (int axis = 0; axis < 3; ++axis)
                  {
                    xyz[3 * i + axis] = axis < embedding.dimension ? vector[axis] : 0;
                  }
                });
}

void principalComponents(Span<const Samples> x, const Embedding& embedding, Span<double> xyz)
{
  const std::vector<Samples> wider = reaching(x, embedding);
  const Processes& processes = *x[0].piece().processes;
  const int size = embedding.dimension;
  const Eigen::VectorXd units = Eigen::Map<const Eigen::VectorXd>(embedding.units.data(), x.size())
                                    .replicate(size, 1)
                                    .topRows(size);
  Eigen::MatrixXd mean = Eigen::VectorXd::Zero(size);
  double count = 0;
  double largest = std::numeric_limits<double>::min();
  forEachVector(wider, embedding,
                [&](Index, const Eigen::VectorXd& vector)
                {
                  mean += (vector - mean) / ++count;
                  largest = std::max(largest, vector.cwiseQuotient(units).cwiseAbs().maxCoeff());
                });
  double total = 0;
  for (const auto& [some, large] : processes.each(std::array<double, 2>{count, largest}))
  {
    total += some;
    largest = std::max(largest, large);
  }
  mean *= count / std::max(total, 1.0);
  sumOverProcesses(mean, processes);

  // Dividing by the largest value keeps the squares from overflowing or vanishing.
  Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(size, size);
  forEachVector(wider, embedding,
                [&](Index, Eigen::VectorXd& vector)
                {
                  vector = (vector - mean).cwiseQuotient(units) / largest;
                  covariance.noalias() += vector * vector.transpose();
                });
  sumOverProcesses(covariance, processes);

  const Eigen::MatrixX3d axes = principalAxes(covariance).array().colwise() / units.array();
  std::fill(xyz.begin(), xyz.end(), missing);
  forEachVector(wider, embedding,
                [&](Index i, const Eigen::VectorXd& vector)
                {
                  for (int axis = 0; axis < 3; ++axis)
                  {
                    xyz[3 * i + axis] = axes.col(axis).dot(vector - mean.col(0));
                  }
                });
}

std::vector<Range> completeRuns(Span<const double> xyz)
{
  std::vector<Range> runs;
  for (Index i = 0; 3 * i < xyz.size(); ++i)
  {
    if (std::isnan(xyz[3 * i]))
    {
      continue;
    }
    if (runs.empty() || runs.back().end != i)
    {
      runs.push_back({i, i});
    }
    ++runs.back().end;
  }
  return runs;
}

} // namespace ordinal
