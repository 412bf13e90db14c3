#pragma once

#include "Core/Field/Departures.h"
#include "Core/Field/Rounding.h"

#include <Eigen/Core>
#include <cstdint>

namespace ordinal
{

/// What one value of a mesh counts for.
struct Stake
{
  std::uint64_t key = 0; ///< Looks random, and is the same however the mesh is split or ordered.
  double weight = 0;     ///< Its share of the mesh.
  double whole = 0;      ///< The weight of all with that key, on all processes.
};

/// A few thousand numbers for each time step, which keep the distances between the steps of a mesh.
///
/// Each value is added, with a random sign, into one of the numbers: the count sketch of Clarkson
/// and Woodruff. A product of two steps then errs by their lengths over the root of the count. On a
/// small mesh each value is a number of its own, and nothing is lost.
class Sketch
{
public:
  static constexpr double bytesPerValue = Departures::bytesPerValue + 16;

  Sketch(const std::vector<Stake>& stakes, Index steps, const Processes& processes);

  /// Takes the next step, on all processes.
  void add(const Samples::Converter& read, const Processes& processes, const Work& work);

  /// A column for each step so far, less the first. It is the same on all processes.
  const Eigen::MatrixXd& steps() const { return steps_; }

  /// The root mean square of the values themselves at the last step. Those that are as they
  /// began are left out, as they may be a mark such as 1e20 for land.
  double level() const { return level_; }

  /// See roundingOf(), for the last step.
  double rounding() const { return rounding_; }

private:
  Eigen::VectorXd summed(const Samples::Converter& read, const Work& work);

  Departures departures_;
  std::vector<double> factors_;
  std::vector<std::int32_t> rows_;
  std::vector<float> weights_;
  Eigen::MatrixXd steps_;
  Index taken_ = 0;
  double level_ = 0;
  double rounding_ = solverRounding;
};

/// The sum over the processes of a matrix that has one shape on all.
Eigen::MatrixXd totalOf(const Eigen::MatrixXd& mine, const Processes& processes);

} // namespace ordinal
