#pragma once

#include "Core/Pattern.h"

#include <cstdint>

class vtkDataObject;

namespace ordinal
{

/// What OrdinalPartitionFilter leaves on a series.
struct Partitioned
{
  /// Throws, naming that filter, when it is not upstream or its samples have since been changed.
  explicit Partitioned(vtkDataObject* series);

  /// Puts the parameters in the field data of `output`.
  static void record(vtkDataObject* output, const Window& window, Ranking ranking);

  /// What to warn about when an embedding has cut off the end of the series; otherwise empty.
  std::string warning;

  Window window;
  Ranking ranking = Ranking::Chronological;
  Span<const PartitionId> ids;
  Span<const std::uint8_t> isEntrance;
};

} // namespace ordinal
