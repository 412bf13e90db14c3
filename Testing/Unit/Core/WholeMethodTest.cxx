#include "Core/Studies/WholeMethod.h"
#include "Plain/Error.h"
#include "Support/Simulated.h"

#include <gtest/gtest.h>

#include <future>

using namespace ordinal;

TEST(WholeMethod, GoesFromLorenzSamplesToItsExponentAndOrbits)
{
  const MethodResult result = runWholeMethod(simulated(Lorenz(), 2, 60000), 0.01, {});
  ASSERT_EQ(result.mapping.maps.sections.size(), 1U);
  EXPECT_LT(result.mapping.maps.sections[0].scatter, 0.02);
  EXPECT_NEAR(result.exponents[0].value, 0.906, 0.045);
  EXPECT_EQ(result.exponents[0].reason, "");
  EXPECT_NEAR(result.orbits[0].found.at(0).duration, 0.779326, 0.001);
}

TEST(WholeMethod, PlainGivesTheWorkedExample)
{
  const std::vector<double> x{4, 7, 9, 10, 6, 11, 3, 5, 5, 8, 2, 1, 6, 9, 4};
  MethodSettings settings = MethodSettings::plain();
  settings.partitioning.window = {3, 1, 1};
  const MethodResult result = runWholeMethod(x, 1, settings);
  EXPECT_NEAR(result.ranked.entropies[0].weightedTransition, 0.664386, 1e-6);
  ASSERT_EQ(result.mapping.maps.returns.size(), 1U);
  EXPECT_EQ(result.mapping.maps.returns[0].value, 3);
  EXPECT_EQ(result.mapping.maps.returns[0].nextValue, 1);
  EXPECT_EQ(result.measures.missingPatterns, 1);
}

TEST(WholeMethodAtLength, SeveralThreadsMayCallItAtOnce)
{
  const auto signalOf = [](int seed)
  {
    Random random(seed);
    return changed(simulated(Lorenz(), 0, 3000, 0.02, seed),
                   [&](double x, Index) { return x + 0.1 * random.normal(); });
  };
  const auto numbersOf = [](const Values& x)
  {
    const MethodResult result = runWholeMethod(x, 0.02, {});
    return std::vector<double>{result.partitioning.cleaning.noise,
                               result.measures.permutationEntropy,
                               result.mapping.maps.sections[0].scatter, result.exponents[0].value};
  };
  std::vector<std::future<std::vector<double>>> running(4);
  for (int seed = 0; seed < 4; ++seed)
  {
    running[seed] = std::async(std::launch::async, numbersOf, signalOf(seed % 2));
  }
  const std::array alone{numbersOf(signalOf(0)), numbersOf(signalOf(1))};
  for (int seed = 0; seed < 4; ++seed)
  {
    EXPECT_EQ(running[seed].get(), alone[seed % 2]);
  }
}

TEST(WholeMethod, BadInputIsAnError)
{
  MethodSettings settings;
  EXPECT_THROW(runWholeMethod(std::vector<double>(), 1, settings), Error);
  EXPECT_THROW(runWholeMethod(std::vector<double>(100, missing), 1, settings), Error);
  settings.partitioning.window.order = 19;
  EXPECT_THROW(runWholeMethod(std::vector<double>(100, 1), 1, settings), Error);
}
