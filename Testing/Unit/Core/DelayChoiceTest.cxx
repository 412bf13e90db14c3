#include "Core/Embedding/DelayChoice.h"
#include "Core/Systems/Simulation.h"

#include <gtest/gtest.h>

#include <cmath>

using namespace ordinal;

TEST(DelayChoice, IsNearAQuarterOfANoisyCycleAtAnySamplingRate)
{
  for (const double period : {21.7, 101.3, 997.1})
  {
    std::vector<double> x(30000);
    for (std::size_t i = 0; i < x.size(); ++i)
    {
      x[i] = 5 + std::sin(2 * M_PI * static_cast<double>(i) / period);
    }
    Random random(1);
    for (double& value : x)
    {
      value += 0.2 * M_SQRT1_2 * random.normal();
    }
    x[500] = NAN;
    EXPECT_NEAR(chooseEmbeddingDelay(x).delay / period, 0.25, 0.06) << period;
  }
}

TEST(DelayChoice, SaysWhenItFallsBack)
{
  for (const std::vector<double>& x : {std::vector<double>(100, 2), {1, 2}, {}})
  {
    const DelayChoice choice = chooseWindowDelay(x, 4);
    EXPECT_EQ(choice.delay, 1);
    EXPECT_TRUE(choice.isFallback);
  }
}
