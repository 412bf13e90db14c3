#pragma once

#include "Core/Ordinal/Entropy.h"
#include "Core/Ordinal/Levels.h"
#include "Core/Ordinal/PartitionList.h"

namespace ordinal
{

struct RankingSettings
{
  bool byWindows = false; ///< Ranks by h_w, and not by h_wt.
  Window subWindow{3, 1, 1};
  double levelGap = 0.18;
};

void requireValid(const RankingSettings& settings);

struct RankedPartitions
{
  std::vector<PartitionEntropy> entropies; ///< By id.
  Levels byWindows;                        ///< By h_w.
  Levels byEntrances;                      ///< By h_wt.
  bool isByWindows = false;
  PartitionList list; ///< With the chosen ranks and levels.

  const Levels& chosen() const { return isByWindows ? byWindows : byEntrances; }
};

/// The second step of the method: ranks the partitions of the cleaned signal `x` as sections.
RankedPartitions rankPartitions(const Samples& x, const PatternSequence& parts,
                                const RankingSettings& settings);

} // namespace ordinal
