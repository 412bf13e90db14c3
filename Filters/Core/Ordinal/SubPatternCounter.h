#pragma once

#include "Core/Ordinal/IdTable.h"

#include <map>
#include <vector>

namespace ordinal
{

/// Counts, in one pass over a stretch of a series, the patterns of each partition's own series.
/// The counters of consecutive stretches join into exactly that of the whole.
class SubPatternCounter
{
public:
  explicit SubPatternCounter(const Window& subWindow);

  /// Goes on with the next samples.
  void add(Span<const double> x, Span<const PartitionId> ids, Span<const std::uint8_t> isEntrance);

  /// The counter as numbers, which can be sent to another process.
  std::vector<double> packed() const;

  /// Goes on with the stretches that follow, given as their packed counters one after another.
  void join(Span<const double> packed);

  struct Counts
  {
    PartitionId id = 0;
    Index occurrences = 0;
    Index entrances = 0;
    /// How often each pattern is left by a transition, so without the last. They are ascending, so
    /// that equal distributions give equal sums.
    std::vector<Index> patterns;
  };

  Index size() const { return static_cast<Index>(entries_.size()); }

  /// The result for the k-th partition seen. It ends that partition's counting.
  Counts finish(Index k);

private:
  struct Entry
  {
    PartitionId id = 0;
    Index entrances = 0;
    std::vector<double> buffer; ///< Starts with the values whose sub-windows are not counted yet.
    Index pending = 0;          ///< Their number.
    Index counted = -1;         ///< Its place in counted_; most rare partitions need none.
  };

  struct Counted
  {
    Index values = 0;
    std::vector<double> head; ///< The first values, which end sub-windows of an earlier stretch.
    std::map<PartitionId, Index> patterns;
  };

  Entry& entryOf(PartitionId id);
  static void append(Entry& entry, Span<const double> values);
  Counted& countedOf(Entry& entry);

  /// Counts the complete sub-windows that are pending but the last `spared`.
  void flush(Entry& entry, Index spared);

  Window subWindow_;
  IdTable table_;
  std::vector<Entry> entries_;
  std::vector<Counted> counted_;
  std::vector<PartitionId> scratch_;
};

} // namespace ordinal
