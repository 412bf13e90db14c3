#pragma once

#include "Core/Network/Network.h"

#include <optional>

namespace ordinal
{

/// What is counted along one sequence of patterns. Each count takes a pass over the series, so it
/// is made when it is first asked for, and kept.
class PatternCounts
{
public:
  PatternCounts() = default;
  explicit PatternCounts(PartitionList known) : list_(std::move(known)) {}

  const PartitionList& list(const PatternSequence& parts)
  {
    if (parts.piece.processes->any(!list_))
    {
      list_ = listPartitions(parts, nullptr, nullptr);
    }
    return *list_;
  }

  const Network& transitions(const PatternSequence& parts)
  {
    if (parts.piece.processes->any(!transitions_))
    {
      transitions_ = networkOf(parts);
    }
    return *transitions_;
  }

private:
  std::optional<PartitionList> list_;
  std::optional<Network> transitions_;
};

} // namespace ordinal
