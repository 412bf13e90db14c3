#include "Core/Ordinal/Pattern.h"
#include "Plain/Error.h"

#include <gtest/gtest.h>

#include <random>

using namespace ordinal;

TEST(Pattern, SpellsBothRankings)
{
  EXPECT_EQ(patternText(3, 3, Ranking::Chronological), "3,1,2");
  EXPECT_EQ(patternText(3, 3, Ranking::Amplitude), "2,1,3");
  EXPECT_EQ(patternText(23, 4, Ranking::Chronological), "4,3,2,1");
}

TEST(Pattern, ReadsEverySpelling)
{
  for (const char* spelling : {"4,3,2,1", "[4, 3, 2, 1]", "4 3 2 1", "4321"})
  {
    EXPECT_EQ(parsePattern(spelling, 4, Ranking::Chronological), 23);
  }
}

TEST(Pattern, RefusesWhatIsNoPermutation)
{
  for (const char* spelling : {"", "1,2,3", "1,1,2,3", "0,1,2,3", "4,3,2,1x", "99999999999999"})
  {
    EXPECT_THROW(parsePattern(spelling, 4, Ranking::Chronological), Error) << spelling;
  }
}

TEST(Pattern, TextRoundTripsAtEveryOrder)
{
  std::mt19937_64 random(1);
  for (int order = 2; order <= maximumOrder; ++order)
  {
    for (const Ranking ranking : {Ranking::Chronological, Ranking::Amplitude})
    {
      const auto id = static_cast<PartitionId>(random() % factorial(order));
      EXPECT_EQ(parsePattern(patternText(id, order, ranking), order, ranking), id);
    }
  }
}
