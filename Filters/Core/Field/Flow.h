#pragma once

#include "Core/Embedding/Channels.h"
#include "Core/Field/Modes.h"
#include "Core/Regime/Regime.h"

namespace ordinal
{

/// What a whole flow does.
struct FlowVerdict
{
  Behaviour behaviour = Behaviour::Undecided;
  Index period = 0;                                    ///< In cycles, where it is periodic.
  double duration = missing;                           ///< Of those.
  std::array<double, 2> frequencies{missing, missing}; ///< Where it is quasi-periodic.
};

/// By an Analysis of the modes of its state. `times` are those of all steps.
FlowVerdict judgeFlow(const Amplitudes& flow, Span<const double> times, bool conditions,
                      const Work& work);

/// What some arrays do that are not analysed, in a sentence. Each has the history of a place, over
/// the last of the `times`.
std::string summaryOfOthers(const std::vector<NamedValues>& histories, Span<const double> times,
                            const Work& work);

/// The time from one peak of the first mode to the next; NaN where it has no cycle.
double cycleOf(const Amplitudes& flow, Span<const double> times);

/// Functions of time, a column each, from which any place that follows the flow is mixed: a
/// constant, and the harmonics of its cycle if it is periodic, or else its leading modes. There is
/// a row for each of `steps`, which must lie after the start-up.
Eigen::MatrixXd motionsOf(const Amplitudes& flow, const FlowVerdict& verdict,
                          Span<const double> times, const std::vector<Index>& steps);

/// How much the modes hold, and what was left out as a start-up, in a sentence or two.
std::string summaryOf(const Amplitudes& flow, Span<const double> times);

/// The sentence on the start-up alone; empty when there is none.
std::string summaryOf(const Settling& settling, Span<const double> times);

} // namespace ordinal
