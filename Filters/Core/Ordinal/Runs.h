#pragma once

#include "Core/Ordinal/Pattern.h"

#include <vector>

namespace ordinal
{

/// The runs of equal ids in a chunk. A smooth signal stays in a partition for many samples, so work
/// that is done once a run costs a fraction of that done once a sample.
class Runs
{
public:
  /// Finds them with vector instructions. The result belongs to the thread, so that no chunk needs
  /// to allocate, and holds until that thread's next call.
  /// With `only`, all other ids count as one.
  static const Runs& of(Span<const PartitionId> ids, const PartitionId* only = nullptr);

  /// Calls `action(run)` for each, in order.
  template <class Action>
  void forEach(const Action& action) const
  {
    const Index* const starts = starts_.data();
    for (Index k = 0, count = count_; k < count; ++k)
    {
      action(Range{starts[k], starts[k + 1]});
    }
  }

private:
  std::vector<Index> starts_;
  Index count_ = 0;
};

} // namespace ordinal
