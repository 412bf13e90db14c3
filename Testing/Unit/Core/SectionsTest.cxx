#include "Support/Checks.h"
#include "Support/Method.h"
#include "Support/Simulated.h"

using namespace ordinal;

namespace
{

Values cosineOf(Index samples, double period)
{
  return sampled(samples, [&](double i) { return std::cos(2 * M_PI * i / period); });
}

double drivenAt(double time)
{
  return std::sin(0.173 * time) + 0.3 * std::sin(0.0931 * time);
}

Values driveOf50()
{
  return sampled(6000, [](double i) { return std::sin(2 * M_PI * (i - 0.25) / 50); });
}

MappingSettings through(double level, Threshold::Direction direction = Threshold::Rising)
{
  MappingSettings settings = interpolated(SectionChoice::ByThreshold);
  settings.sections.threshold = {level, direction};
  return settings;
}

MappingSettings sharpestSection()
{
  MappingSettings settings = interpolated(SectionChoice::Clearest);
  settings.sections.clearestByRanks = false;
  return settings;
}

void expectSharpWithEveryCycle(const Values& x, double mostScatter)
{
  const Partitioned parts = handled(x);
  const ReturnMaps clearest = mapOf(parts, interpolated(SectionChoice::Clearest)).maps;
  ASSERT_EQ(clearest.sections.size(), 1U);
  EXPECT_LE(clearest.sections[0].scatter, mostScatter);
  const Values peaks =
      keptOf(x, [&](std::size_t i)
             { return i > 0 && i + 1 < x.size() && x[i] > std::max(x[i - 1], x[i + 1]); });
  EXPECT_GE(clearest.returns.size(), 0.8 * peaks.size());

  const Mapping sharpest = mapOf(parts, sharpestSection());
  const Mapping all = mapOf(parts, interpolated(SectionChoice::All));
  const Values scatters =
      keptOf(columnOf(all.maps.sections, &Section::scatter), [&](Index k)
             { return all.maps.sections[k].returns.size() + 1 >= 0.85 * sharpest.cycles; });
  EXPECT_EQ(sharpest.maps.sections.at(0).scatter, lowestOf(scatters));
}

} // namespace

/// The window starts to fall when its first two values are level, half a sample before a top.
TEST(Crossings, ASineIsCrossedWhereItShouldBe)
{
  struct Case
  {
    double period;
    Index stride;
    double error;
  };
  for (const Case& one : {Case{7.3, 1, 5e-3}, Case{41.7, 1, 1e-6}, Case{41.7, 3, 1e-6}})
  {
    SCOPED_TRACE(testing::Message() << one.period << ", stride " << one.stride);
    Values x = cosineOf(2000, one.period);
    x[500] = x[503] = x[1200] = missing;
    const Partitioned parts = partitioned(x, {4, 1, one.stride});
    const auto returns = mapOf(parts, interpolated(SectionChoice::ByPattern)).maps.returns;
    EXPECT_GT(returns.size(), 0.8 * 2000 / one.period);
    for (const Return& point : returns)
    {
      EXPECT_NEAR(std::remainder(point.time, one.period), -0.5, 10 * one.error);
      EXPECT_NEAR(point.value, std::cos(M_PI / one.period), one.error);
      EXPECT_NEAR(point.returnTime, one.period, 10 * one.error);
    }
    const Mapping plain = mapOf(parts, atSamples(SectionChoice::ByPattern));
    EXPECT_GE(rangeOf(columnOf(plain.maps.returns, &Return::returnTime)), 1);
  }
}

TEST(Crossings, EachIsWithinItsStepWithTiesAndManySwaps)
{
  Random random(1);
  const Partitioned parts =
      partitioned(changed(Values(3000), [&](double, Index i)
                          { return i % 97 == 0 ? missing : std::floor(4 * random.uniform()); }),
                  {4, 1});
  const auto plain = mapOf(parts, atSamples(SectionChoice::All)).maps.returns;
  const auto between = mapOf(parts, interpolated(SectionChoice::All)).maps.returns;
  EXPECT_TRUE(areSame(columnOf(between, &Return::sample), columnOf(plain, &Return::sample)));
  for (const Return& point : between)
  {
    ASSERT_LE(point.time, point.sample);
    ASSERT_GE(point.time, point.sample - 1);
    ASSERT_TRUE(isFinite(point.nextValue));
  }
}

/// On a cubic the interpolant is exact, up to the ends. Both pairs swap between 0 and 1.
TEST(Crossings, TheLastOfSeveralSwapsCounts)
{
  const Values x = sampled(8, [](double i) { return -std::pow(i - 1.8, 2); });
  MappingSettings settings = interpolated(SectionChoice::ByPattern);
  settings.sections.pattern = "3,2,1";
  const Mapping falling = mapOf(partitioned(joined(x, x), {3, 1}), settings);
  EXPECT_TRUE(areNear(columnOf(falling.maps.returns, &Return::time), {1.3}, 1e-6));
}

TEST(Crossings, PeaksAreInterpolatedAndNoneIsPairedAcrossAGap)
{
  const auto peaksIn = [](const Values& x) {
    return mapOf(partitioned(x, {4, 1}), interpolated(SectionChoice::Maxima)).maps.returns;
  };
  Values x = cosineOf(500, 9.3);
  x[200] = missing;
  EXPECT_TRUE(areAllNear(columnOf(peaksIn(x), &Return::value), 1, 1e-3));
  EXPECT_TRUE(areAllNear(columnOf(peaksIn(x), &Return::returnTime), 9.3, 0.01));
  const Values clipped = changed(x, [](double value, Index) { return std::min(value, 0.3); });
  EXPECT_TRUE(areAllNear(columnOf(peaksIn(clipped), &Return::value), 0.3, 0));
}

TEST(SectionsAtLength, TheClearestIsSharpAndKeepsTheCycles)
{
  expectSharpWithEveryCycle(simulated(Lorenz(), 0, 100000, 0.01, 11), 0.015);
  expectSharpWithEveryCycle(simulated(Lorenz(), 2, 100000, 0.01, 12), 0.015);
  expectSharpWithEveryCycle(simulated(Rossler(), 0, 100000, 0.2, 13), 0.02);
}

TEST(SectionsAtLength, TheClearestIsNotASquashedOne)
{
  const auto narrowerWing = [](const Mapping& map)
  {
    const Values x = columnOf(map.maps.returns, &Return::value);
    return std::min(deviationOf(keptOf(x, [&](Index k) { return x[k] < 0; })),
                    deviationOf(keptOf(x, [&](Index k) { return x[k] > 0; })));
  };
  for (const int seed : {1, 2, 11})
  {
    const Partitioned parts = partitioned(simulated(Lorenz(), 0, 100000, 0.01, seed));
    const Mapping clearest = mapOf(parts, interpolated(SectionChoice::Clearest));
    const PartitionId id = clearest.maps.sections.at(0).id;
    EXPECT_TRUE(id == 0 || id == 23) << seed;
    EXPECT_LT(narrowerWing(mapOf(parts, sharpestSection())), narrowerWing(clearest)) << seed;
  }
}

TEST(Sections, ACloudAndACycleAreCalledWhatTheyAre)
{
  const auto summaryFor = [](const Values& x) {
    return mapOf(partitioned(x, {4, 1}), atSamples(SectionChoice::Clearest)).summary;
  };
  EXPECT_TRUE(mentions(summaryFor(whiteNoise(20000, 1)), "No section gives a curve"));
  EXPECT_TRUE(mentions(summaryFor(sineWave(5000, 0.3)), "a few points"));
}

TEST(Thresholds, ADriveGivesAStroboscopicSection)
{
  const Partitioned parts = partitioned(sampled(6000, drivenAt));
  const auto expectTimes = [&](MappingSettings settings, double first, double apart)
  {
    const Values times = sampled(static_cast<Index>((5999 - first) / apart),
                                 [&](double k) { return first + k * apart; });
    const ReturnMaps maps = mapOf(parts, settings, 1, driveOf50()).maps;
    EXPECT_TRUE(areNear(columnOf(maps.returns, &Return::time), times, 1e-4));
    EXPECT_TRUE(areNear(columnOf(maps.returns, &Return::value),
                        changed(times, [](double time, Index) { return drivenAt(time); }), 1e-4));
    EXPECT_EQ(columnOf(maps.sections, &Section::id), Values{thresholdId});
    settings.interpolated = false;
    EXPECT_EQ(columnOf(mapOf(parts, settings, 1, driveOf50()).maps.returns, &Return::time),
              changed(times, [](double time, Index) { return std::ceil(time); }));
  };
  expectTimes(through(0), 0.25, 50);
  expectTimes(through(0, Threshold::Falling), 25.25, 50);
  expectTimes(through(0, Threshold::Both), 0.25, 25);
  expectTimes(through(0.5), 0.25 + 50.0 / 12, 50);
}

TEST(Thresholds, TheSignalIsTheDefaultAndNoReturnCrossesAGap)
{
  const Partitioned parts = partitioned(sampled(6000, drivenAt));
  EXPECT_TRUE(
      areAllNear(columnOf(mapOf(parts, through(0.2)).maps.returns, &Return::value), 0.2, 2e-7));
  const Values broken =
      changed(driveOf50(), [](double x, Index i) { return std::abs(i - 3000) < 70 ? missing : x; });
  const Mapping map = mapOf(parts, through(0), 1, broken);
  EXPECT_TRUE(areAllNear(columnOf(map.maps.returns, &Return::returnTime), 50, 5e-5));
}

TEST(Thresholds, ANoisyDriveDoesNotChatter)
{
  const Values x = sampled(6000, drivenAt);
  const Values drive = withNoise(driveOf50(), 0.25);
  const Mapping plain = mapOf(partitioned(x), through(0), 1, drive);
  const Mapping treated = mapOf(handled(x), through(0), 1, drive);
  EXPECT_LT(lowestOf(columnOf(plain.maps.returns, &Return::returnTime)), 30);
  EXPECT_TRUE(areAllNear(columnOf(treated.maps.returns, &Return::returnTime), 50, 3));
  EXPECT_TRUE(mentions(treated.summary, "smoothed"));
}

TEST(Thresholds, TheSectionOfATorusIsAClosedCurve)
{
  const Mapping map =
      mapOf(partitioned(sampled(6000, drivenAt)), through(0), 1, sineWave(6000, 0.173));
  Values across;
  Values upward;
  for (const SectionState& state : map.states.points)
  {
    across.push_back(state.coordinates[0]);
    upward.push_back(state.coordinates[1]);
  }
  std::map<double, std::size_t> byAngle;
  for (std::size_t k = 0; k < across.size(); ++k)
  {
    byAngle[std::atan2(upward[k] / deviationOf(upward), across[k] / deviationOf(across))] = k;
  }
  ASSERT_FALSE(byAngle.empty());
  std::size_t last = byAngle.rbegin()->second;
  for (const auto& [angle, k] : byAngle)
  {
    EXPECT_LT(std::hypot(across[k] - across[last], upward[k] - upward[last]),
              0.1 * rangeOf(across));
    last = k;
  }
}

TEST(Network, EdgesCountStepsAndNoneCrossesAGap)
{
  using Steps = std::map<std::pair<PartitionId, PartitionId>, Index>;
  const Values x = changed(accumulated(whiteNoise(40000, 1)),
                           [](double value, Index i) { return i % 1000 == 0 ? missing : value; });
  const auto expectSteps = [](const Network& network, const Steps& steps)
  {
    Steps found;
    std::map<PartitionId, double> leaving;
    for (const Edge& edge : network.edges)
    {
      found[{edge.source, edge.target}] = edge.count;
      leaving[edge.source] += edge.count;
    }
    EXPECT_TRUE(found == steps);
    for (const Edge& edge : network.edges)
    {
      EXPECT_DOUBLE_EQ(edge.probability, edge.count / leaving[edge.source]);
    }
  };
  for (const std::size_t stride : {1, 3})
  {
    const Partitioned parts = ranked(partitioned(x, {4, 2, static_cast<Index>(stride)}));
    const PartitionList& list = parts.ranks.list;
    Steps ofPartitions;
    Steps ofLevels;
    for (std::size_t i = stride; i < x.size(); i += stride)
    {
      const PartitionId from = parts.idOf[i - stride];
      const PartitionId to = parts.idOf[i];
      if (from != noWindow && to != noWindow)
      {
        ++ofPartitions[{from, to}];
        ++ofLevels[{list.find(from)->level, list.find(to)->level}];
      }
    }
    expectSteps(transitionsOf(parts), ofPartitions);
    expectSteps(levelNetworkOf(transitionsOf(parts), list), ofLevels);
  }
}
