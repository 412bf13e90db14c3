#include "Core/Sampling.h"

#include "Core/Statistics.h"

#include <cmath>

namespace ordinal
{
namespace
{

/// The extremes of `measure(t, i)` over the samples, where t[0] is sample i - 1 and t[1] sample i.
template <class Measure>
Extremes extremesOf(const Samples& time, const Measure& measure)
{
  const auto add = [&](Range chunk, Extremes& extremes)
  {
    std::vector<double> scratch;
    const double* t = time.read(chunk.widened(1, 0), scratch).data();
    // Several running extremes keep each comparison from waiting for the last.
    constexpr int lanes = 4;
    Extremes lane[lanes];
    Index k = 0;
    for (; k + lanes <= chunk.size(); k += lanes)
    {
      for (int j = 0; j < lanes; ++j)
      {
        lane[j].add(measure(t + k + j, chunk.begin + k + j));
      }
    }
    for (; k < chunk.size(); ++k)
    {
      extremes.add(measure(t + k, chunk.begin + k));
    }
    for (const Extremes& some : lane)
    {
      extremes.add(some);
    }
  };
  Extremes all;
  for (const Extremes& some : time.piece().ranks->joinOnAll(time.piece().accumulate(all, add)))
  {
    all.add(some);
  }
  return all;
}

} // namespace

bool isEvenlySampled(const Samples& time)
{
  const auto first = time.find(isFinite);
  const auto last = time.find(isFinite, 0, true);
  if (last.first <= first.first)
  {
    return true;
  }
  const double step = (last.second - first.second) / static_cast<double>(last.first - first.first);
  const Samples wider = time.reaching(1);
  const Extremes steps = extremesOf(wider, [](const double* t, Index) { return t[1] - t[0]; });
  const double spread = steps.high - steps.low;
  if (step <= 0 || spread <= 0.02 * step || spread > 0.15 * step)
  {
    return step > 0 && spread <= 0.02 * step;
  }
  // Rounding to a unit makes the steps differ by that unit, and moves no time by more than it.
  const Extremes drift = extremesOf(
      wider, [&](const double* t, Index i)
      { return std::abs(t[1] - first.second - step * static_cast<double>(i - first.first)); });
  return drift.high <= 1.01 * spread;
}

std::vector<double> excerptOf(const Samples& x)
{
  constexpr Index limit = Index{1} << 17;
  constexpr Index blocks = 4;
  const Piece& piece = x.piece();
  const auto gather = [&](Range range)
  {
    std::vector<double> scratch;
    const Range here = range.within(piece.own);
    const auto values = here.size() > 0 ? x.read(here, scratch) : Span<const double>();
    return piece.ranks->joinOnAll(std::vector<double>(values.begin(), values.end()));
  };
  if (piece.size <= limit)
  {
    return gather({0, piece.size});
  }
  std::vector<double> excerpt;
  Index end = 0;
  for (Index block = 0; block < blocks; ++block)
  {
    const Index begin = x.find(isFinite, std::max(end, block * (piece.size / blocks))).first;
    end = std::min(begin + limit / blocks, piece.size);
    const auto values = gather({begin, end});
    excerpt.insert(excerpt.end(), values.begin(), values.end());
    excerpt.push_back(missing);
  }
  return excerpt;
}

std::vector<double> excerptOf(Span<const double> x)
{
  const Piece whole(x.size());
  return excerptOf(Samples(whole, x));
}

} // namespace ordinal
