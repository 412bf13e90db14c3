#pragma once

#include "Core/Ordinal/PartitionList.h"

#include <vector>

namespace ordinal
{

/// The steps from one window to the next between two nodes, which may be the same.
struct Edge
{
  PartitionId source = 0;
  PartitionId target = 0;
  Index count = 0;
  double probability = 0; ///< Its share of the steps that leave the source.
};

struct Node
{
  PartitionId id = 0;
  Index windows = 0;
};

/// Holds only what occurs, ordered by id.
struct Network
{
  std::vector<Node> nodes;
  std::vector<Edge> edges;
};

/// The ordinal partition network. No step reaches across an invalid window.
Network networkOf(const PatternSequence& parts);

/// The same steps between the partitions' entropy levels.
Network levelNetworkOf(const Network& partitions, const PartitionList& list);

/// The cycles of the signal: how often the window's last value drops below its first. Of all the
/// comparisons in a window, this one is the least disturbed by noise.
Index cyclesIn(const Network& partitions, int order);

/// Measures of a whole series; entropies are in bits.
struct Measures
{
  double permutationEntropy = 0;
  double normalizedPermutationEntropy = 0; ///< Over log2(m!).
  double conditionalEntropy = 0;           ///< Of the next pattern, given this one.
  double statisticalComplexity = 0;        ///< Jensen-Shannon (Rosso et al., 2007).
  Index missingPatterns = 0;
};

Measures measuresOf(const Network& partitions, int order);

} // namespace ordinal
