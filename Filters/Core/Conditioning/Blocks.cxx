#include "Core/Conditioning/Blocks.h"

namespace ordinal
{
namespace
{

BlockSummary blockOf(Span<const double> x, double origin, double unit)
{
  BlockSummary block;
  double first = missing;
  double previous = missing;
  double sum = 0;
  for (const double raw : x)
  {
    const double value = (raw - origin) / unit;
    if (isFinite(value))
    {
      first = block.count++ == 0 ? value : first;
      sum += value - first;
      block.squares += (value - first) * (value - first);
      block.steps += isFinite(previous) ? (value - previous) * (value - previous) : 0;
      block.extremes.add(value);
    }
    previous = value;
  }
  if (block.count > 0)
  {
    block.mean = first + sum / block.count;
    block.squares = std::max(block.squares - sum * sum / block.count, 0.0);
  }
  return block;
}

} // namespace

void BlockSummary::add(const BlockSummary& other)
{
  if (other.count == 0)
  {
    return;
  }
  const double apart = other.mean - mean;
  const double share = other.count / (count + other.count);
  squares += other.squares + apart * apart * count * share;
  mean += apart * share;
  count += other.count;
  steps += other.steps;
  extremes.add(other.extremes);
}

BlockSummary Blocks::joined(Range blocks) const
{
  BlockSummary whole;
  for (Index k = blocks.begin; k < blocks.end; ++k)
  {
    whole.add(all[k]);
  }
  return whole;
}

Blocks summarise(const Samples& x, Index shortest, double origin, double unit)
{
  constexpr Index most = 4096;
  const Piece& piece = x.piece();
  Blocks blocks{std::max(shortest, piece.size / most + 1), origin, unit, {}};
  const Index length = blocks.length;
  const Samples wider = x.reaching(std::min(length, piece.size));
  const Range mine{nextMultiple(piece.own.begin, length) / length,
                   nextMultiple(piece.own.end, length) / length};
  blocks.all.resize(mine.size());
  piece.work.forEachChunk(
      mine, 64,
      [&](int, Range some)
      {
        std::vector<double> scratch;
        for (Index k = some.begin; k < some.end; ++k)
        {
          blocks.all[k - mine.begin] =
              blockOf(wider.read({k * length, std::min((k + 1) * length, piece.size)}, scratch),
                      origin, unit);
        }
      });
  blocks.all = piece.processes->joinOnAll(std::move(blocks.all));
  return blocks;
}

} // namespace ordinal
