#pragma once

#include "Core/Ordinal/Pattern.h"
#include "Core/Signal/Samples.h"
#include "Plain/Statistics.h"

namespace ordinal
{

/// Gives the held samples of `x` their ids and entrances. `hysteresis` is in the signal's units,
/// and 0 is none. Returns the extremes of the ids held.
Extremes encodeSeries(const Samples& x, const Window& window, double hysteresis,
                      Span<PartitionId> ids, Span<std::uint8_t> isEntrance);

/// A series with its ids and entrances, over the held samples.
struct PatternSequence
{
  PatternSequence(const Piece& piece, const Window& window, Span<const PartitionId> ids,
                  Span<const std::uint8_t> isEntrance);

  /// The id of a held sample, or of one up to a stride before.
  PartitionId idAt(Index i) const
  {
    return piece.held.contains(i) ? ids[i - piece.held.begin] : idBeyond(i);
  }

  const Piece& piece;
  Window window;
  Span<const PartitionId> ids;
  Span<const std::uint8_t> isEntrance;

private:
  PartitionId idBeyond(Index i) const;

  Samples wider_;
};

} // namespace ordinal
