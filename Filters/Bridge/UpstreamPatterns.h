#pragma once

#include "Bridge/Series.h"
#include "Core/Network/PatternCounts.h"

#include <memory>
#include <string>

namespace ordinal
{

/// The panel offers no more patterns than this.
constexpr Index patternsListed = 1000;

/// How the patterns of the partitions in force at `data` are written.
Spelling spellingOf(vtkDataObject* data);

/// What OrdinalPartitionFilter leaves on a series.
struct UpstreamPatterns : PatternSequence
{
  /// Throws, naming that filter, when it is not upstream or its samples have since been changed.
  explicit UpstreamPatterns(const Series& series);

  /// Puts the parameters in the field data of `output`.
  static void record(vtkDataObject* output, const Window& window, Ranking ranking, Index samples);

  /// With ranks and levels when a PartitionEntropyFilter is upstream.
  std::shared_ptr<PatternCounts> counts() const;

  /// What to warn about when the signal has changed since, or an embedding has cut off its end;
  /// otherwise empty.
  std::string warning() const;

  const Series& series;
  Spelling spelling;
};

} // namespace ordinal
