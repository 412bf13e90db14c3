#pragma once

#include "Core/Census.h"
#include "Series.h"

#include <string>

namespace ordinal
{

/// The panel offers no more patterns than this.
constexpr Index patternsListed = 1000;

/// How the patterns of the partitions in force at `data` are written.
struct Spelling
{
  explicit Spelling(vtkDataObject* data);
  std::string operator()(PartitionId id) const { return patternText(id, order, ranking); }

  int order;
  Ranking ranking;
};

/// What OrdinalPartitionFilter leaves on a series.
struct Partitioned : Partitions
{
  /// Throws, naming that filter, when it is not upstream or its samples have since been changed.
  explicit Partitioned(const Series& series);

  /// Puts the parameters in the field data of `output`.
  static void record(vtkDataObject* output, const Window& window, Ranking ranking, Index samples);

  /// With ranks and levels when a PartitionEntropyFilter is upstream.
  Census census() const;

  /// What to warn about when an embedding has cut off the end of the series; otherwise empty.
  std::string warning() const;

  const Series& series;
  Spelling spelling;
};

} // namespace ordinal
