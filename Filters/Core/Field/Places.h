#pragma once

#include "Core/Field/Flow.h"
#include "Core/Field/RunningPatterns.h"
#include "Core/Field/Stills.h"

namespace ordinal
{

/// What the history of one point or cell comes to. The defaults are those of a place without one.
struct Place
{
  double entropy = 0; ///< In bits.
  double complexity = 0;
  double meanReturnTime = 0;
  double scatter = 1; ///< 0 where the returns repeat, and 1 where they are too few for a map.
  double amplitude = 0;
  double settledAmplitude = 0; ///< After the start-up.
  int windows = 0;
  int returns = 0;
  int period = -1; ///< The cycles after which it repeats; 0 if it does not, -1 if unknown.
  Behaviour behaviour = Behaviour::Undecided;
  double obscurity = missing; ///< See obscurityOf(). Only a map that is a curve has one.
};

/// All that is kept of the places of one data set while the steps go by.
struct PlaceHistories
{
  PlaceHistories(Index places, Index steps, const Window& window, Index mostReturns);

  static double bytesPerPlace(const Window& window, Index mostReturns);

  void add(double time, const Samples::Converter& read, const Work& work);

  RunningPatterns patterns;
  Stills stills;
};

/// What every place is judged against.
struct Surroundings
{
  /// `times` are those of all steps. Called on all processes.
  Surroundings(const Amplitudes& flow, const FlowVerdict& verdict, Span<const double> times,
               Span<const PlaceHistories> histories, const Processes& processes);

  Settling settling;
  FlowVerdict verdict;
  double cycle;            ///< Of the flow, in time; NaN where it has none.
  double rounding;         ///< See roundingOf().
  Index firstStill = 0;    ///< After the start-up.
  Eigen::MatrixXd motions; ///< An orthonormal basis of motionsOf() at those stills.
  double level = 0;        ///< The largest size of a value that moves, after the start-up.
  double range = 0;        ///< The largest range of a place that oscillates, likewise.
};

std::vector<Place> placesOf(const PlaceHistories& histories, int order,
                            const Surroundings& surroundings, const Work& work);

/// The delay of a window for a whole field: the median of what chooseWindowDelay() gives for the
/// liveliest of these histories. It is 0 when none of them gives one.
Index delayForAll(const std::vector<std::vector<double>>& histories, int order, const Work& work);

} // namespace ordinal
