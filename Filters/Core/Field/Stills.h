#pragma once

#include "Core/Signal/Samples.h"

#include <array>

namespace ordinal
{

/// The values of many signals at a few of their steps. Those grow denser towards the end, so many
/// are left after any start-up, and lie unevenly, so they fall on all phases of any cycle.
class Stills
{
public:
  static constexpr Index most = 64;
  static constexpr double bytesPerPlace = most * sizeof(float) + sizeof(double);

  Stills(Index places, Index steps);

  /// The steps that are kept out of so many, in order.
  static std::vector<Index> stepsAmong(Index steps);

  /// Takes the next step.
  void add(const Samples::Converter& read, const Work& work);

  /// Those of one place, from the `first` that was kept on.
  void get(Index place, Index first, std::vector<double>& values) const;

private:
  Index places_;
  std::vector<Index> steps_;
  Index seen_ = 0;
  Index kept_ = 0;
  std::vector<double> offsets_; ///< So that single precision holds the differences.
  std::vector<float> values_;   ///< A row for each step.
};

} // namespace ordinal
