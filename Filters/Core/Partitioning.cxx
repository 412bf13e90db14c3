#include "Core/Partitioning.h"

#include "Core/FastEncoder.h"
#include "Core/Hysteresis.h"
#include "Core/Partition.h"

#include <atomic>
#include <cmath>

namespace ordinal
{

bool partition(const Samples& x, const Window& window, double hysteresis, Span<PartitionId> ids,
               Span<std::uint8_t> isEntrance)
{
  const Piece& piece = x.piece();
  const Index margin = hysteresis > 0 ? std::min(memoryOf(window), piece.size) + 1 : 0;
  const Samples wider = x.reaching(window.span() + margin);
  const Index length = std::max(Work::chunk, window.span() + 4 * margin);
  std::atomic<bool> anyValid{false};
  const auto encodeChunk = [&](int, Range chunk)
  {
    const Range windows{std::min(nextMultiple(chunk.begin, window.stride), chunk.end), chunk.end};
    const Index skipped = windows.begin - chunk.begin;
    std::fill_n(piece.slice(ids, chunk).begin(), skipped, noWindow);
    std::fill_n(piece.slice(isEntrance, chunk).begin(), skipped, 0);

    std::vector<double> scratch;
    const auto values = wider.read(windows.widened(margin, window.span() + margin), scratch);
    const auto some = piece.slice(ids, windows);
    encodeFast(values.subspan(margin, values.size() - margin), window, some);
    if (hysteresis > 0)
    {
      applyHysteresis(values, margin, window, hysteresis, some);
    }
    markEntrances(some, window.stride, piece.slice(isEntrance, windows));
    if (std::any_of(some.begin(), some.end(), [](PartitionId id) { return id != noWindow; }))
    {
      anyValid = true;
    }
  };
  piece.work.forEachChunk(piece.held, length, encodeChunk);

  // Only now is the window before each chunk's first one known.
  const Partitions parts(piece, window, ids, isEntrance);
  for (Index begin = piece.held.begin; begin < piece.held.end; begin += length)
  {
    const Index i = nextMultiple(begin, window.stride);
    if (i < piece.held.end)
    {
      isEntrance[i - piece.held.begin] =
          enters(parts.idAt(i - window.stride), parts.idAt(i)) ? 1 : 0;
    }
  }
  return piece.ranks->any(anyValid);
}

Partitions::Partitions(const Piece& piece, const Window& window, Span<const PartitionId> ids,
                       Span<const std::uint8_t> isEntrance)
    : piece(piece), window(window), ids(ids), isEntrance(isEntrance),
      wider_(Samples::of(piece, ids).reaching(window.stride))
{
}

PartitionId Partitions::idBeyond(Index i) const
{
  const double id = wider_[i];
  return std::isnan(id) ? noWindow : static_cast<PartitionId>(id);
}

Span<const Index> Partitions::entrancesIn(Range chunk, std::vector<Index>& scratch) const
{
  scratch.resize(chunk.size());
  const auto marks = piece.slice(isEntrance, chunk);
  Index* const found = scratch.data();
  Index count = 0;
  for (Index k = 0; k < marks.size(); ++k)
  {
    found[count] = chunk.begin + k; // Without a branch, which would often be mispredicted.
    count += marks[k] != 0 ? 1 : 0;
  }
  return {found, count};
}

} // namespace ordinal
