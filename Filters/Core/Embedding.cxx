#include "Core/Embedding.h"

#include <Eigen/Eigenvalues>

#include <cmath>

namespace ordinal
{
namespace
{

template <class Action>
void forEachVector(Span<const double> x, const Embedding& embedding, Span<const Range> runs,
                   const Action& action)
{
  Eigen::VectorXd vector(embedding.dimension);
  for (const Range run : runs)
  {
    for (Index i = run.begin; i < run.end; ++i)
    {
      for (int k = 0; k < embedding.dimension; ++k)
      {
        vector[k] = x[i + k * embedding.delay];
      }
      action(i, vector);
    }
  }
}

} // namespace

std::vector<Range> completeRuns(Span<const double> x, const Embedding& embedding)
{
  std::vector<Range> runs;
  for (Index i = 0; i + embedding.span() < x.size(); ++i)
  {
    bool complete = true;
    for (int k = 0; k < embedding.dimension && complete; ++k)
    {
      complete = std::isfinite(x[i + k * embedding.delay]);
    }
    if (complete && !runs.empty() && runs.back().end == i)
    {
      ++runs.back().end;
    }
    else if (complete)
    {
      runs.push_back({i, i + 1});
    }
  }
  return runs;
}

void firstCoordinates(Span<const double> x, const Embedding& embedding, Span<const Range> runs,
                      Span<double> xyz)
{
  forEachVector(x, embedding, runs,
                [&](Index i, const Eigen::VectorXd& vector)
                {
                  for (int axis = 0; axis < 3; ++axis)
                  {
                    xyz[3 * i + axis] = axis < embedding.dimension ? vector[axis] : 0;
                  }
                });
}

void principalComponents(Span<const double> x, const Embedding& embedding, Span<const Range> runs,
                         Span<double> xyz)
{
  const int size = embedding.dimension;
  Eigen::VectorXd mean = Eigen::VectorXd::Zero(size);
  double count = 0;
  double largest = std::numeric_limits<double>::min();
  forEachVector(x, embedding, runs,
                [&](Index, const Eigen::VectorXd& vector)
                {
                  mean += (vector - mean) / ++count;
                  largest = std::max(largest, vector.cwiseAbs().maxCoeff());
                });

  // Dividing by the largest value keeps the squares from overflowing or vanishing.
  Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(size, size);
  forEachVector(x, embedding, runs,
                [&](Index, Eigen::VectorXd& vector)
                {
                  vector = (vector - mean) / largest;
                  covariance.noalias() += vector * vector.transpose();
                });

  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(covariance);
  Eigen::MatrixXd axes = Eigen::MatrixXd::Zero(size, 3);
  for (int axis = 0; axis < std::min(size, 3); ++axis)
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
  forEachVector(x, embedding, runs,
                [&](Index i, const Eigen::VectorXd& vector)
                {
                  for (int axis = 0; axis < 3; ++axis)
                  {
                    xyz[3 * i + axis] = axes.col(axis).dot(vector - mean);
                  }
                });
}

} // namespace ordinal
