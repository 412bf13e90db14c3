#pragma once

#include "Core/Ordinal/PartitionList.h"
#include "Core/Sections/Visits.h"
#include "Core/Signal/Timebase.h"

#include <Eigen/Core>

#include <deque>
#include <optional>

namespace ordinal
{

/// A channel that is read at the crossings.
struct Trace
{
  std::string name;
  Samples values;
  double angle = 0;       ///< The period with which it wraps; 0 if it does not.
  std::string quantity{}; ///< For an axis, where that is not its name.

  const std::string& label() const { return quantity.empty() ? name : quantity; }
};

/// The signals in which crossings are found and measured: a whole series, or an excerpt of it.
struct Traces
{
  const PatternSequence& parts;
  Span<const Index> gaps; ///< See PartitionList.
  const Samples& signal;  ///< As it was partitioned.
  const Samples& observable;
  const Timebase& time;
  const std::vector<Trace>& channels; ///< Of the state, beside the signal.
  double hysteresis = 0;
  bool interpolated = false;
  double swing = missing; ///< The samples from one peak to the next.
  double cycle = missing; ///< See Profile::wholeCycle().

  /// For crossings that are found in `x`.
  Probe probeOf(const Samples& x) const { return {x, observable, time.times, interpolated}; }

  /// The signal without what is far faster than a swing. All processes call it, and the first call
  /// makes it.
  const Samples& outline() const;

  mutable std::vector<double> outlineValues{};
  mutable std::optional<Samples> outlineSamples{};
};

/// Up to some hundreds of cycles of a series, which each process then holds whole.
class Excerpt
{
public:
  explicit Excerpt(const Traces& whole);
  Excerpt(const Excerpt&) = delete;
  void operator=(const Excerpt&) = delete;

  const Traces& traces() const { return *traces_; }
  const std::vector<Partition>& partitions() const { return list_.partitions; }

  /// Those of the first process's visits that lie in it, at their places here, on all processes.
  std::vector<Visit> placed(const std::vector<Visit>& visits, const Processes& processes) const;

private:
  Samples copyOf(const Samples& x);

  std::vector<Range> blocks_;
  std::deque<std::vector<double>> values_;
  Piece piece_{0};
  std::vector<PartitionId> ids_;
  std::vector<std::uint8_t> isEntrance_;
  std::optional<PatternSequence> parts_;
  PartitionList list_;
  std::optional<Samples> signal_, observable_;
  std::optional<Timebase> time_;
  std::vector<Trace> channels_;
  std::optional<Traces> traces_;
};

/// The interpolated values of `x` at some `offsets` from each of the `positions`, in samples: a
/// column for each position, with NaN in a gap. The positions are those of the first process, which
/// gets the result. An `angle` is followed through its wraps, and stays near its own samples.
Eigen::MatrixXd valuesAround(const Samples& x, std::vector<double> positions,
                             const Eigen::VectorXd& offsets, double angle = 0);

} // namespace ordinal
