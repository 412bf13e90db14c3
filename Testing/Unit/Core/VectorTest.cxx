#include "Core/Ordinal/Encoder.h"
#include "Core/Ordinal/FastEncoder.h"
#include "Core/Ordinal/Runs.h"
#include "Core/Signal/Steps.h"

#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <random>

using namespace ordinal;

namespace
{

/// Runs on each instruction set that was compiled and that this CPU has.
class EveryTarget : public testing::TestWithParam<std::int64_t>
{
  void SetUp() override { hwy::SetSupportedTargetsForTest(GetParam()); }
  void TearDown() override { hwy::SetSupportedTargetsForTest(0); }
};

} // namespace

INSTANTIATE_TEST_SUITE_P(Vectors, EveryTarget,
                         testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& target) { return hwy::TargetName(target.param); });

TEST_P(EveryTarget, TheEncoderEqualsThePlainOne)
{
  const double odd[] = {NAN, INFINITY, -INFINITY, -0.0, 0.0, 1e308, -1e308, 5e-324};
  std::mt19937 random(1);
  for (int trial = 0; trial < 340; ++trial)
  {
    const Window window{2 + trial % 17, trial % 7 == 0 ? 70 : 1 + static_cast<Index>(random() % 5),
                        trial % 3 == 0 ? 1 + static_cast<Index>(random() % 11) : 1};
    std::vector<double> x(random() % (trial % 2 == 0 ? 4000 : 60));
    for (double& value : x)
    {
      value = random() % 100 == 0 ? odd[random() % 8] : static_cast<double>(random() % 12);
    }
    std::vector<PartitionId> fast(x.size() - (trial % 5 == 0 ? x.size() / 3 : 0), 7);
    std::vector<PartitionId> plain(fast.size());
    encodeFast(x, window, fast);
    encode(x, window, plain);
    ASSERT_EQ(fast, plain) << "trial " << trial;
  }
}

TEST_P(EveryTarget, RunsEndWhereTheIdChanges)
{
  std::mt19937 random(2);
  const PartitionId only = 1;
  for (int trial = 0; trial < 200; ++trial)
  {
    std::vector<PartitionId> ids(random() % 400);
    std::vector<Index> expected;
    const bool one = trial % 2 == 0;
    for (std::size_t i = 0; i < ids.size(); ++i)
    {
      ids[i] = i > 0 && random() % (1 + trial % 9) > 0 ? ids[i - 1]
                                                       : static_cast<PartitionId>(random() % 4) - 1;
      if (i == 0 || (one ? (ids[i] == only) != (ids[i - 1] == only) : ids[i] != ids[i - 1]))
      {
        expected.push_back(static_cast<Index>(i));
      }
    }
    std::vector<Index> starts;
    Runs::of(ids, one ? &only : nullptr).forEach([&](Range run) { starts.push_back(run.begin); });
    ASSERT_EQ(starts, expected);
  }
}

TEST_P(EveryTarget, StepsLeaveGapsOut)
{
  std::vector<double> time(99, 1);
  time[20] = NAN;
  time[50] = 4;
  time[98] = -7;
  EXPECT_EQ(stepsOf(time).low, -8);
  EXPECT_EQ(stepsOf(time).high, 3);
}
