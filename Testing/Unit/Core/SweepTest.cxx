#include "Core/Dynamics/Approach.h"
#include "Core/Network/Complexity.h"
#include "Core/Studies/Changes.h"
#include "Core/Studies/RecordedParameter.h"
#include "Plain/NameOrder.h"
#include "Plain/NamedNumbers.h"

#include <gtest/gtest.h>

#include <random>

using namespace ordinal;

namespace
{

std::vector<Slice> slicesOf(const std::string& letters)
{
  std::vector<Slice> slices;
  for (const char letter : letters)
  {
    Slice& slice = slices.emplace_back();
    slice.parameter = static_cast<double>(slices.size() - 1);
    slice.judgement.regime = letter == 'C'   ? Regime::Chaotic
                             : letter == '?' ? Regime::Undecided
                                             : Regime::Periodic;
    slice.judgement.behaviour = static_cast<Behaviour>(slice.judgement.regime);
    slice.judgement.period = slice.judgement.regime == Regime::Periodic ? letter - '0' : 0;
  }
  return slices;
}

std::vector<double> changesIn(const std::string& letters, Index blur)
{
  const auto slices = slicesOf(letters);
  std::vector<double> places;
  for (const Change& change : changesOf(slices, spellsOf(slices, blur)))
  {
    places.push_back(change.middle());
  }
  return places;
}

} // namespace

TEST(Sweep, TheParameterIsTheNumberThatVaries)
{
  struct Case
  {
    std::vector<std::string> names;
    std::vector<double> values;
    std::string name;
    bool warns = false;
  };
  for (const Case& one : std::vector<Case>{
           {{"/run2/diode_110kHz.CSV", "/run2/diode_95kHz.CSV"}, {110, 95}, "Parameter (kHz)"},
           {{"f900kHz.h5", "f1.2MHz.h5", "f800kHz.h5"}, {900, 1200, 800}, "f (kHz)"},
           {{"a0.2_c2.5", "a0.2_c3", "a0.2_c3.25"}, {2.5, 3, 3.25}, "c"},
           {{"mu=-0.5.dat", "mu=0.dat", "mu=1e-3.dat"}, {-0.5, 0, 1e-3}, "mu"},
           {{"mu-0.5.dat", "mu0.5.dat"}, {-0.5, 0.5}, "mu"},
           {{"laser-10.csv", "laser-20.csv"}, {10, 20}, "Parameter"},
           {{"v_-1.csv.gz", "v_-2.csv.gz"}, {-1, -2}, "v"},
           {{"r3p57/probe1.txt", "r3p6/probe1.txt"}, {3.57, 3.6}, "r"},
           {{"U 1,5 V.csv", "U 2,25 V.csv"}, {1.5, 2.25}, "U"},
           {{"Re100.csv", "Re150_again2.csv", "Re200.csv"}, {100, 150, 200}, "Re"},
           {{"01_c5.5.npy", "02_c2.5.npy"}, {5.5, 2.5}, "c", true},
           {{"20240105_g10.txt", "20240109_g30.txt"}, {10, 30}, "g", true},
           {{"C470n", "C4n7", "C47n"}, {470, 4.7, 47}, "C (n)", true},
           {{"R680.csv", "R1k.csv", "R1k2.csv", "R3k3.csv"}, {680, 1000, 1200, 3300}, "R", true},
           {{"R1k2", "R2k2", "R4k7"}, {1.2, 2.2, 4.7}, "R (k)", true},
           {{"a1k5", "a1k6"}, {5, 6}, "k", true},
           {{"eq0_8", "eq0_85", "eq0_9"}, {0.8, 0.85, 0.9}, "eq", true},
           {{"U3_25", "U3_5", "U4_0"}, {3.25, 3.5, 4}, "U", true},
           {{"Re100_1", "Re100_2", "Re250_1", "Re250_2"}, {100, 100, 250, 250}, "Re", true},
           {{"run1_200", "run2_350"}, {200, 350}, "Parameter", true},
           {{"yaw_m10", "yaw_m5", "yaw_0", "yaw_p5"}, {-10, -5, 0, 5}, "Parameter", true},
           {{"yaw_m10", "yaw_m5", "yaw_0", "yaw_5", "yaw_10"},
            {-10, -5, 0, 5, 10},
            "Parameter",
            true},
           {{"2023-11-30_0915_12.5mA", "2023-11-30_1047_12.5mA", "2023-12-01_0830_14mA"},
            {12.5, 12.5, 14},
            "Parameter (mA)",
            true},
           {{"12_flow_80.0sccm", "3_flow_20.0sccm", "7_flow_40.0sccm"},
            {80, 20, 40},
            "Parameter (sccm)",
            true},
           {{"r1=0.8", "r1=1.2"}, {0.8, 1.2}, "r1"},
           {{"left.csv", "right.csv"}, {1, 2}, "Recording", true}})
  {
    const Parameters found = parametersIn(one.names);
    EXPECT_EQ(found.values, one.values) << one.names[0];
    EXPECT_EQ(found.name, one.name) << one.names[0];
    EXPECT_EQ(!found.warning.empty(), one.warns) << one.names[0];
  }
}

TEST(Sweep, NumberedChannelsAreNoSettings)
{
  using Names = std::vector<std::string>;
  for (const Names& names :
       {Names{"CH1", "CH2"}, {"V(1)", "V(5)"}, {"p1x", "p1y", "p2x", "p2y"}, {"x", "y"}})
  {
    EXPECT_FALSE(parametersIn(names).areSettings) << names[0];
  }
  for (const Names& names : {Names{"n=1", "n=2"}, {"1V", "2V"}, {"Re100", "Re200"}, {"0.5", "1"}})
  {
    EXPECT_TRUE(parametersIn(names).areSettings) << names[0];
  }
}

TEST(Sweep, BareNumbersAreWarnedOfWhereNamesSortInTwoWays)
{
  EXPECT_NE(parametersGiven({1, 2, 3}, {"/a/1.txt", "/a/10.txt", "/a/2.txt"})
                .warning.find("\"1.txt\", \"10.txt\" and \"2.txt\""),
            std::string::npos);
  EXPECT_EQ(parametersGiven({1, 2, 3}, {"10.txt", "02.txt", "01.txt"}).warning, "");
  EXPECT_EQ(parametersGiven({1, 2}, {"c0.15", "c0.2"}).warning, "");
}

TEST(Sweep, TheWayIsToldByNamesOrByOrder)
{
  using Ways = std::vector<int>;
  EXPECT_EQ(directionsIn({"w1_Up", "down/w1", "setup_w2"}), (Ways{1, -1, 0}));
  EXPECT_EQ(directionsIn({"up_1", "up_2"}), Ways(2));
  EXPECT_EQ(directionsOf({1, 2, 3, 3, 2, 1}), (Ways{1, 1, 1, -1, -1, -1}));
  EXPECT_EQ(directionsOf({3, 2, 1, 2, 3}), (Ways{-1, -1, -1, 1, 1}));
  for (const std::vector<double>& oneWay : {std::vector<double>{1, 10, 11, 12, 2, 3, 4},
                                            {1, 2, 3, 1, 2, 3},
                                            {1, 1, 2, 2},
                                            {5, 1, 4, 2, 6, 3, 7},
                                            {3, 2, 1, 4, 5}})
  {
    EXPECT_EQ(directionsOf(oneWay), Ways(oneWay.size())) << oneWay[1];
  }
}

TEST(Sweep, StepsOfAParameterAreFoundUnderNoiseAndARampHasNone)
{
  std::mt19937 engine(1);
  std::normal_distribution<double> noise(0, 0.002);
  std::vector<double> stepped;
  std::vector<double> ramp;
  for (int i = 0; i < 4000; ++i)
  {
    const int setting = i / 1000;
    stepped.push_back(0.1 * (setting + std::min(i % 1000 / 20.0, 1.0)) + noise(engine));
    ramp.push_back(1e-4 * i + noise(engine));
  }
  const std::vector<Range> holds = holdsOf(stepped);
  ASSERT_EQ(holds.size(), 4U);
  EXPECT_NEAR(holds[2].begin, 2020, 10);
  EXPECT_NEAR(holds[2].end, 3000, 10);
  EXPECT_TRUE(holdsOf(ramp).empty());
  EXPECT_TRUE(holdsOf(std::vector<double>(900, 2.0)).empty());
}

TEST(Sweep, ALateClockIsWrittenWithEnoughDigits)
{
  std::vector<Slice> slices = slicesOf("1122");
  for (Slice& slice : slices)
  {
    slice.parameter = 1.7e9 + slice.parameter / 4;
  }
  EXPECT_EQ(
      summaryOf(slices, spellsOf(slices, 0)),
      "Period 1 from 1700000000 to 1700000000.25; period 2 from 1700000000.5 to 1700000000.75.");
}

TEST(Sweep, UndecidedSlicesMakeNoFalseChange)
{
  using Places = std::vector<double>;
  EXPECT_EQ(changesIn("1122CC", 0), (Places{1.5, 3.5}));
  EXPECT_EQ(changesIn("CC???C??", 0), Places{});
  EXPECT_EQ(changesIn("11??CC", 2), Places{2.5});
  EXPECT_EQ(changesIn("11???CC", 2), Places{1.5});
  EXPECT_EQ(changesIn("33???33", 0), (Places{1.5, 4.5}));
}

TEST(Sweep, NoiseAboutACycleIsNoApproach)
{
  for (unsigned seed = 0; seed < 50; ++seed)
  {
    std::mt19937 chance(seed);
    std::normal_distribution<double> noise(0, 1e-6);
    std::vector<double> settled;
    std::vector<double> settling;
    for (int n = 0; n < 2000; ++n)
    {
      settled.push_back(n % 2 + noise(chance));
      settling.push_back(settled.back() + 0.1 * std::exp(-0.2 * n));
    }
    EXPECT_FALSE(exponentOfApproach(settled, 2));
    EXPECT_NEAR(exponentOfApproach(settling, 2).value_or(Exponent()).value, -0.2, 0.02);
  }
}

TEST(Sweep, EveryDistributionLiesWithinTheBoundsOfThePlane)
{
  const auto edge = boundsOfComplexity(4);
  std::mt19937 chance(1);
  for (int trial = 0; trial < 300; ++trial)
  {
    std::vector<Index> windows(2 + trial % 23);
    for (Index& count : windows)
    {
      count = 1 + static_cast<Index>(std::pow(chance() % 100, 1 + trial % 3));
    }
    const Disorder place = disorderOf(windows, 4);
    Extremes near;
    for (const Disorder& bound : edge)
    {
      near.add(std::abs(bound.normalizedEntropy - place.normalizedEntropy) < 0.02 ? bound.complexity
                                                                                  : missing);
    }
    EXPECT_GE(place.complexity, near.low);
    EXPECT_LE(place.complexity, near.high);
  }
}
