#pragma once

#include "Plain/Span.h"

#include <array>
#include <string>

namespace ordinal
{

/// The Lehmer code of a window, sum of c[i] (m-1-i)!, where c[i] counts the later values strictly
/// below value i. Rising is 0 and falling is m!-1; of equal values the earlier is the lower.
using PartitionId = long long;

/// The id of a sample that starts no window, or whose window holds a gap.
constexpr PartitionId noWindow = -1;

/// The ids of the sections that are no partition.
constexpr PartitionId maximaId = -2;
constexpr PartitionId minimaId = -3;
constexpr PartitionId thresholdId = -4;
constexpr PartitionId samplesId = -5;
constexpr PartitionId lobesId = -6;
constexpr PartitionId driveId = -7;

/// 18! is the largest factorial that a double holds exactly.
constexpr int maximumOrder = 18;

constexpr PartitionId factorial(int n)
{
  return n < 2 ? 1 : n * factorial(n - 1);
}

/// How a partition is spelled. The values (9, 10, 6) are 3,1,2 chronologically and 2,1,3 by
/// amplitude.
enum class Ranking
{
  Chronological, ///< The positions, from that of the lowest value to that of the highest.
  Amplitude      ///< Each position's rank, 1 for the highest.
};

/// Window k holds x[k stride], x[k stride + delay], ..., `order` values in all.
struct Window
{
  int order = 4;
  Index delay = 1;
  Index stride = 1;

  /// The distance from a window's first sample to its last.
  Index span() const { return (order - 1) * delay; }

  /// The delay with which three values cover the same time. That is the paper's embedding.
  Index halfSpan() const { return (span() + 1) / 2; }
};

/// The id of a window whose `order` values are ordered as `heights` are.
template <class Height>
PartitionId lehmerCode(const Height* heights, int order)
{
  PartitionId id = 0;
  for (int i = 0; i + 1 < order; ++i)
  {
    int below = 0;
    for (int later = i + 1; later < order; ++later)
    {
      below += heights[later] < heights[i] ? 1 : 0;
    }
    id = id * (order - i) + below;
  }
  return id;
}

/// The 0-based positions in a window of partition `id`, from that of the lowest value to that of
/// the highest. The first `order` entries are used.
std::array<int, maximumOrder> ascendingPositions(PartitionId id, int order);

/// The pattern as users read it: "4,3,2,1", or a word such as "maxima".
std::string patternText(PartitionId id, int order, Ranking ranking);

/// How the patterns of one series are written.
struct Spelling
{
  int order = 4;
  Ranking ranking = Ranking::Chronological;

  std::string operator()(PartitionId id) const { return patternText(id, order, ranking); }
};

/// Reads "4,3,2,1", "[4, 3, 2, 1]", "4 3 2 1" or, up to order 9, "4321".
/// Throws unless the text is a permutation of 1 to `order`.
PartitionId parsePattern(const std::string& pattern, int order, Ranking ranking);

} // namespace ordinal
