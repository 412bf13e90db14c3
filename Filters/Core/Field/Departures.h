#pragma once

#include "Core/Signal/Samples.h"

namespace ordinal
{

/// The values of a mesh, a step at a time, each less the first that it had. A value that is missing
/// stays what it last was, so that a place which is blanked for a while adds no jump.
class Departures
{
public:
  static constexpr double bytesPerValue = 2 * sizeof(double);

  /// So many values stay in a core's nearest cache.
  static constexpr Index batch = 512;

  explicit Departures(Index count) : origins_(count, missing), latest_(count) {}

  /// Of at most a batch. Threads may take ranges that do not overlap.
  const double* take(Range values, const Samples::Converter& read);

  Index count() const { return static_cast<Index>(origins_.size()); }

  /// NaN for a value that has always been missing.
  double origin(Index value) const { return origins_[value]; }
  double latest(Index value) const { return latest_[value]; }

private:
  std::vector<double> origins_;
  std::vector<double> latest_;
};

} // namespace ordinal
