#pragma once

#include "Core/Ordinal/Pattern.h"
#include "Core/Signal/Samples.h"
#include "Plain/Statistics.h"

#include <array>
#include <cstdint>

namespace ordinal
{

/// Follows the ordinal patterns of many signals at once, a time step after another, in memory that
/// does not depend on the number of steps.
///
/// A return is counted each time a window's last value drops below its first, and its value is the
/// peak within that window. That happens once a cycle, whereas coarse steps can jump over any one
/// pattern.
class RunningPatterns
{
public:
  /// m! counts are kept for each place, which is 160 kB at this order.
  static constexpr int highestOrder = 8;

  /// The steps fall into so many equal stages, each with extremes of its own, so that a start-up
  /// can be left out once it is known.
  static constexpr Index stages = 8;

  /// Only the last `mostReturns` returns of each place are kept.
  RunningPatterns(Index places, Index steps, const Window& window, Index mostReturns);

  /// The memory that this takes for each place.
  static double bytesPerPlace(const Window& window, Index mostReturns);

  /// Takes the next step, whose values `read` gives. NaN and infinity are gaps.
  void add(double time, const Samples::Converter& read, const Work& work);

  Index places() const { return places_; }
  Index returnsOf(Index place) const { return trails_[place].returns; }

  /// In the stages that begin at or after the step `start`, or else in the last.
  Extremes extremesFrom(Index place, Index start) const;

  /// What is known of one place.
  struct History
  {
    std::vector<Index> windows; ///< Of each pattern.
    double amplitude = 0;       ///< From its lowest value to its highest.
    double roughness = 0;       ///< About the error of a peak that lies between two steps.
    Index returns = 0;
    double returnTime = 0;      ///< Of all of them.
    std::vector<double> values; ///< At the last crossings, less an offset, with NaN for a gap.
    std::array<double, stages> ranges{}; ///< NaN for a stage without values.

    ///@{
    /// In the stages after the start-up. The range is NaN where they have no values.
    double settledAmplitude = 0;
    double settledReturnTime = 0;     ///< About the mean; infinite without returns.
    std::vector<double> settledPeaks; ///< Those of `values`, without the gaps.
    ///@}
  };

  /// Fills `history`, whose memory serves again for the next place. `start` ends the start-up.
  void get(Index place, Index start, History& history) const;

private:
  /// From the first value of a window to its last.
  enum class Slope : std::uint8_t
  {
    Unknown,
    Rising,
    Falling
  };

  /// The crossings of one place.
  struct Trail
  {
    double offset = missing; ///< Its first, so that single precision holds the differences.
    double lastTime = missing;
    double returnTime = 0;
    double roughness = 0;
    std::uint32_t returns = 0;
    std::uint32_t noted = 0;
  };

  Index firstStageFrom(Index start) const;
  void encode(Range places, const Samples::Converter& read);
  void cross(Index place);
  void note(Index place, double value);

  /// The values of all places, `back` steps before the latest.
  const double* row(Index back) const { return &values_[slotOf(back) * places_]; }
  Index slotOf(Index back) const
  {
    return latest_ >= back ? latest_ - back : latest_ - back + depth_;
  }

  Index places_;
  Index steps_;
  Window window_;
  Index depth_; ///< The steps that are kept.
  Index kept_;  ///< The crossings that are kept.
  Index latest_ = 0;
  Index seen_ = 0;
  Index stage_ = 0;
  double duration_ = 0;
  std::vector<double> times_;
  std::vector<double> values_;        ///< A row for each step.
  std::vector<std::uint32_t> counts_; ///< A row for each pattern, after one for no window.
  std::vector<Slope> slopes_;
  ///@{
  /// A row for each stage.
  std::vector<double> lowest_;
  std::vector<double> highest_;
  std::vector<std::uint32_t> notedIn_;
  ///@}
  std::vector<Trail> trails_;
  std::vector<float> crossings_; ///< A row for each place.
};

} // namespace ordinal
