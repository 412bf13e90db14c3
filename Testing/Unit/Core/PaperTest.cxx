#include "Support/Checks.h"
#include "Support/Method.h"
#include "Support/Simulated.h"

#include <numeric>
#include <set>

using namespace ordinal;

/// What the paper's experiments show. The parameter seeds the initial condition.
class PaperAtLength : public testing::TestWithParam<int>
{
protected:
  template <class System>
  static Partitioned rankedAt(const System& system, int order, Index delay)
  {
    return ranked(
        partitioned(simulated(system, 0, 100000, 0.01, GetParam(), longTransient), {order, delay}));
  }
};

namespace
{

/// How many partitions each level has.
Values sizesOf(const Levels& levels)
{
  Values sizes(*std::max_element(levels.level.begin(), levels.level.end()));
  for (const int level : levels.level)
  {
    ++sizes[level - 1];
  }
  return sizes;
}

/// Of the ten best partitions.
Values entrancesOfBest(const RankedPartitions& ranks)
{
  return changed(Values(10), [&](double, Index k)
                 { return ranks.entropies[ranks.chosen().bestFirst.at(k)].entrances; });
}

PartitionId idOfPattern(const char* pattern)
{
  return parsePattern(pattern, 4, Ranking::Chronological);
}

/// Where in the entropies and their levels a partition is; their size if it never occurs.
std::size_t rowOf(const RankedPartitions& ranks, PartitionId id)
{
  const Values ids = columnOf(ranks.entropies, &PartitionEntropy::id);
  return std::find(ids.begin(), ids.end(), id) - ids.begin();
}

} // namespace

TEST_P(PaperAtLength, LorenzHasThreeLevels)
{
  struct Band
  {
    double low;
    double high;
    int level;
  };
  const RankedPartitions ranks = rankedAt(Lorenz(), 4, 6).ranks;
  const auto expectBands =
      [&](const std::vector<const char*>& patterns, Band ofEntrances, Band ofWindows)
  {
    for (const char* pattern : patterns)
    {
      SCOPED_TRACE(pattern);
      const std::size_t row = rowOf(ranks, idOfPattern(pattern));
      const PartitionEntropy& found = ranks.entropies.at(row);
      EXPECT_GT(found.weightedTransition, ofEntrances.low);
      EXPECT_LT(found.weightedTransition, ofEntrances.high);
      EXPECT_EQ(ranks.byEntrances.level[row], ofEntrances.level);
      EXPECT_GT(found.weighted, ofWindows.low);
      EXPECT_LT(found.weighted, ofWindows.high);
      EXPECT_EQ(ranks.byWindows.level[row], ofWindows.level);
    }
  };
  EXPECT_EQ(ranks.entropies.size(), 14U);
  expectBands({"2314", "4132", "1423", "3421", "1243", "3241", "4312", "2134"}, {0.45, 0.50, 1},
              {0.18, 0.22, 2});
  expectBands({"1234", "4321"}, {0.37, 0.40, 2}, {0.80, 0.82, 1});
  expectBands({"4123", "3214", "1432", "2341"}, {0.11, 0.23, 3}, {0.015, 0.04, 3});
}

TEST_P(PaperAtLength, TheAutomaticDelayFindsTheSameSections)
{
  const RankedPartitions ranks = rankedAt(Lorenz(), 4, 0).ranks;
  EXPECT_EQ(sizesOf(ranks.chosen()), (Values{8, 2, 4}));
  EXPECT_TRUE(areAllNear(entrancesOfBest(ranks), 1040, 0.05 * 1040));
}

TEST_P(PaperAtLength, TheFallingSectionIsTheMapOfMaxima)
{
  const Partitioned parts = rankedAt(Lorenz(), 4, 6);
  const auto maxima = mapOf(parts, atSamples(SectionChoice::Maxima)).maps.returns;
  const auto falling = mapOf(parts, atSamples(SectionChoice::ByPattern)).maps.returns;
  EXPECT_NEAR(maxima.size(), 1040, 45);
  EXPECT_TRUE(areAllNear(entrancesOfBest(parts.ranks), maxima.size() + 1, 2));
  const Values tops = columnOf(maxima, &Return::sample);
  std::set<Index> leads;
  for (std::size_t k = 0; k + 1 < falling.size(); ++k)
  {
    const Return& top =
        maxima.at(std::lower_bound(tops.begin(), tops.end(), falling[k].sample) - tops.begin());
    leads.insert(top.sample - falling[k].sample);
    EXPECT_LT(std::abs(top.value - falling[k].value), 1.5); // Of a range of 25.
    EXPECT_LT(std::abs(top.nextValue - falling[k].nextValue), 1.5);
  }
  EXPECT_EQ(leads, (std::set<Index>{2, 3}));
}

TEST_P(PaperAtLength, WhereLorenzPartitionsLie)
{
  const Partitioned parts = rankedAt(Lorenz(), 4, 6);
  const auto within = [&](PartitionId id)
  { return keptOf(parts.x, [&](Index i) { return parts.idOf[i] == id; }); };
  EXPECT_NEAR(lowestOf(within(23)), -8.3, 0.3);
  EXPECT_GT(highestOf(within(23)), 17);
  EXPECT_LT(highestOf(within(23)), 19.6);
  for (const char* pattern : {"4123", "3214", "1432", "2341"})
  {
    const Values x = within(idOfPattern(pattern));
    EXPECT_TRUE(lowestOf(x) > 0 || highestOf(x) < 0) << pattern;
  }
}

TEST_P(PaperAtLength, TheLorenzLevelNetwork)
{
  const Partitioned parts = rankedAt(Lorenz(), 4, 6);
  const auto edges = levelNetworkOf(transitionsOf(parts), parts.ranks.list).edges;
  ASSERT_EQ(columnOf(edges, &Edge::source), (Values{1, 1, 1, 2, 2, 3}));
  ASSERT_EQ(columnOf(edges, &Edge::target), (Values{1, 2, 3, 1, 2, 1}));
  EXPECT_EQ(edges[4].count, highestOf(columnOf(edges, &Edge::count)));
}

TEST_P(PaperAtLength, AtOrder10TheUpperLevelsMerge)
{
  const RankedPartitions ranks = rankedAt(Lorenz(), 10, 2).ranks;
  EXPECT_NEAR(ranks.entropies.size(), 146, 6);
  EXPECT_EQ(ranks.chosen().level.at(rowOf(ranks, 0)), 1);
  EXPECT_EQ(ranks.chosen().level.at(rowOf(ranks, factorial(10) - 1)), 1);
  EXPECT_EQ(sizesOf(ranks.chosen()).size(), 2U);
}

TEST_P(PaperAtLength, RosslerHasItsLevels)
{
  const RankedPartitions ranks = rankedAt(Rossler(), 4, 96).ranks;
  EXPECT_TRUE(areNear(sizesOf(ranks.byEntrances), {12, 3}, 1));
  EXPECT_TRUE(areNear(sizesOf(ranks.byWindows), {2, 8, 5}, 1));
}

TEST_P(PaperAtLength, MackeyGlassHasMorePartitionsAndNoClearLevels)
{
  const Values sizes = sizesOf(rankedAt(MackeyGlass(), 4, 68).ranks.byEntrances);
  const double all = std::accumulate(sizes.begin(), sizes.end(), 0.0);
  EXPECT_NEAR(all, 23, 2);
  EXPECT_GE(sizes.back(), all - 5);
}

INSTANTIATE_TEST_SUITE_P(Seeds, PaperAtLength, testing::Range(1, 4));
