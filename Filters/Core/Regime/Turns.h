#pragma once

#include "Core/Regime/Specimen.h"

#include <Eigen/Core>

namespace ordinal
{

/// A signal cut into turns of about one length, which are laid over one another. Their timing may
/// jitter, and their size and level may wander slowly. Sizes are in deviations of the signal.
struct Turns
{
  double length = 0; ///< Of a turn, in values.
  double count = 0;
  std::vector<double> shape; ///< The mean turn, at equal steps.
  std::vector<double> knots; ///< The instants at which each turn's parts begin.
  Index parts = 1;           ///< Of a turn, each about a cycle long.

  ///@{
  /// What the turns differ by.
  double total = 0;
  double white = 0;  ///< The part that is new in each value, so noise.
  double smooth = 0; ///< What remains in means over a sixth of a cycle.
  double excess =
      0; ///< The part of that which is not white, at the peaks, where timing is nothing.
  ///@}

  ///@{
  /// Standard deviations.
  double gain = 0;
  double level = 0;
  double jitter = 0; ///< Of the length.
  ///@}

  double persistence = 0;      ///< The correlation of one turn's differences with the next's.
  double variety = 0;          ///< The share of those differences that their two main shapes leave.
  std::vector<double> lengths; ///< Of each whole turn.
  Eigen::MatrixXd differences; ///< A row for each of them: how its stretches differ from the shape.

  /// Counts the turns of another run too, which were cut alike and from the same phase. The shape
  /// and the knots stay this run's.
  void pool(const Turns& other);
};

/// `length` is a first guess, and the run must hold two turns of it. Knots are about `part` apart.
Turns turnsOf(const Run& run, double length, double part);

} // namespace ordinal
