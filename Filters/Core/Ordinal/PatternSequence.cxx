#include "Core/Ordinal/PatternSequence.h"

#include "Core/Ordinal/Encoder.h"
#include "Core/Ordinal/FastEncoder.h"
#include "Core/Ordinal/Hysteresis.h"
#include "Core/Ordinal/Runs.h"

#include <cmath>

namespace ordinal
{

Extremes encodeSeries(const Samples& x, const Window& window, double hysteresis,
                      Span<PartitionId> ids, Span<std::uint8_t> isEntrance)
{
  const Piece& piece = x.piece();
  const Index margin = hysteresis > 0 ? std::min(memoryOf(window), piece.size) + 1 : 0;
  const Samples wider = x.reaching(window.span() + margin);
  const Index length = std::max(Work::chunk, window.span() + 4 * margin);
  std::vector<Extremes> extremes(piece.work.threads);
  const auto encodeChunk = [&](int part, Range chunk)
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
    const auto marks = piece.slice(isEntrance, windows);
    Extremes seen;
    seen.add(skipped > 0 ? noWindow : missing);
    std::fill(marks.begin(), marks.end(), 0);
    Runs::of(some).forEach(
        [&seen, some, marks, stride = window.stride](Range run)
        {
          const PartitionId id = some[run.begin];
          marks[run.begin] = run.begin >= stride && enters(some[run.begin - stride], id) ? 1 : 0;
          seen.add(static_cast<double>(id));
        });
    extremes[part].add(seen);
  };
  piece.work.forEachChunk(piece.held, length, encodeChunk);

  // Only now is the window before each chunk's first one known.
  const PatternSequence parts(piece, window, ids, isEntrance);
  for (Index begin = piece.held.begin; begin < piece.held.end; begin += length)
  {
    const Index i = nextMultiple(begin, window.stride);
    if (i < piece.held.end)
    {
      isEntrance[i - piece.held.begin] =
          enters(parts.idAt(i - window.stride), parts.idAt(i)) ? 1 : 0;
    }
  }
  for (const Extremes& some : extremes)
  {
    extremes[0].add(some);
  }
  return extremes[0];
}

PatternSequence::PatternSequence(const Piece& piece, const Window& window,
                                 Span<const PartitionId> ids, Span<const std::uint8_t> isEntrance)
    : piece(piece), window(window), ids(ids), isEntrance(isEntrance),
      wider_(Samples::of(piece, ids).reaching(window.stride))
{
}

PartitionId PatternSequence::idBeyond(Index i) const
{
  const double id = wider_[i];
  return std::isnan(id) ? noWindow : static_cast<PartitionId>(id);
}

} // namespace ordinal
