#pragma once

#include "Core/Sections/ReturnMap.h"

#include <Eigen/Core>
#include <string>

namespace ordinal
{

/// 1, and then the cosine and the sine of each harmonic, at a phase that is counted in cycles.
Eigen::RowVectorXd harmonicsAt(double phase, Index harmonics);

/// Some time steps, and how much each counts in some sums. See StepSums.
struct StepWeights
{
  std::vector<Index> steps;
  Eigen::MatrixXd weights; ///< A row for each of the steps.
};

/// The times of the crossings of one section that lie among the `times` of the steps.
std::vector<double> crossingsAmong(Span<const Return> returns, Span<const double> times);

/// The mean cycle of a flow, as a Fourier series in its phase.
///
/// The phase runs evenly from 0 at one crossing to 1 at the next. The series is fitted by least
/// squares to all steps at their own phases, so no step is interpolated in time, and a few steps a
/// cycle give a smooth cycle where many cycles fill the gaps between them.
struct PhaseFit
{
  /// The most `harmonics` to use. There are fewer where the phases of the steps leave a gap that a
  /// higher one could hide in. Throws if no return lies among the `times`.
  PhaseFit(Span<const Return> returns, Span<const double> times, Index harmonics);

  std::string summary() const;

  /// Empty unless the steps allow too few of the harmonics that were `wanted` for a smooth cycle.
  std::string warning(Index wanted) const;

  StepWeights sums;         ///< They give the factors of harmonicsAt().
  Eigen::MatrixXd waves;    ///< Those at each of its steps.
  std::vector<Return> used; ///< They do not overlap.
  Index harmonics = 0;
  Index cycles = 0;
  double duration = 0; ///< Their mean.
};

/// The one sum that gives the flow at `time`, by the polynomial through the six nearest steps.
StepWeights interpolationAt(double time, Span<const double> times);

} // namespace ordinal
