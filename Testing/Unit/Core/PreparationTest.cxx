#include "Support/Method.h"
#include "Support/Simulated.h"

#include <gtest/gtest.h>

using namespace ordinal;

TEST(PreparationAtLength, TheMethodSeesThroughIdlingDriftAndNoise)
{
  std::vector<double> x = simulated(Lorenz(), 2, 12000, 0.03);
  Random random(1);
  for (std::size_t i = 0; i < x.size(); ++i)
  {
    x[i] = (i < 2000 ? 0 : x[i] + 0.001 * i) + 0.4 * random.normal();
  }
  const Measured result = measured(x, 0.03);
  EXPECT_EQ(result.steady.treated, (std::vector<std::string>{"idle stretch cut", "drift removed"}));
  EXPECT_NEAR(result.clean.removed, 0.4, 0.05);
  EXPECT_LT(result.exponent.lower, 0.906);
  EXPECT_GT(result.exponent.upper, 0.906);
}

TEST(Preparation, AnySeriesKeepsItsGaps)
{
  Random random(2);
  for (int trial = 0; trial < 60; ++trial)
  {
    std::vector<double> x(1 + static_cast<Index>(std::pow(3000, random.uniform())));
    const double scale = std::array{1e-310, 1.0, 1.0, 1e300}[trial % 4];
    const double rate = random.uniform();
    for (std::size_t i = 0; i < x.size(); ++i)
    {
      const double value =
          std::sin(rate * i) + trial % 3 * 0.1 * random.normal() + trial % 5 * 1e-3 * i;
      x[i] = i > 0 && random.uniform() < trial % 7 * 0.002 ? missing : scale * value;
    }
    ConditioningSettings settings;
    settings.holes = Treatment::Warn;
    const Conditioned steady = conditioned(x, rate / 2 / M_PI / 50, settings, "s");
    const Values clean = cleaned(steady.x, steady.profile, {}).x;
    for (std::size_t i = 0; i < x.size(); ++i)
    {
      ASSERT_TRUE(isFinite(x[i]) || !isFinite(steady.x[i])) << trial;
      ASSERT_EQ(isFinite(clean[i]), isFinite(steady.x[i])) << trial;
    }
  }
}
