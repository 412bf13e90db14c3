#include "Support/Checks.h"
#include "Support/Fields.h"
#include "Support/Method.h"
#include "Support/Simulated.h"
#include "Support/Sweeps.h"

using namespace ordinal;

TEST(Field, ChaosCyclesWallsAndNoiseAreToldApart)
{
  constexpr Index steps = 600;
  const Values& z = simulated(Lorenz(), 2, steps, 0.04);
  const Values holed = changed(z, [](double x, Index i) { return i % 97 == 50 ? HUGE_VAL : x; });
  const auto places = placesWith({z, doubledWave(steps, 24.3, 0), doubledWave(steps, 24.3),
                                  Values(steps, 3), whiteNoise(steps, 0), holed},
                                 2, 0.5);
  EXPECT_EQ(firstOf(columnOf(places, &Place::period), 4), (Values{0, 1, 2, -1}));
  for (const int cycle : {1, 2})
  {
    EXPECT_EQ(places[cycle].scatter, 0);
    EXPECT_NEAR(places[cycle].meanReturnTime, 12.15, 0.1215);
  }
  EXPECT_EQ(places[3].scatter, 1);
  EXPECT_EQ(places[3].meanReturnTime, 0);
  EXPECT_GT(places[4].scatter, 0.7);
  EXPECT_LT(places[5].returns, places[0].returns);

  const ReturnMaps peaks =
      mapOf(partitioned(z, {4, 2}), interpolated(SectionChoice::Maxima), 0.5).maps;
  EXPECT_NEAR(places[0].scatter / peaks.sections.at(0).scatter, 1, 0.1);
  EXPECT_NEAR(places[0].meanReturnTime / meanReturnTime(peaks.returns), 1, 0.01);
}

TEST(FieldAtLength, TheRegionsOfTheExampleAreToldApart)
{
  const auto histories = historiesOf({{36, 1}, {2.5, 6}, {0.2, 0.2}, 0.2}, 3000);
  const auto places = placesWith(histories, delayForAll(histories, 4, {}), 0.2);
  for (const auto& [period, settings] : std::map<int, Values>{{1, {2.5, 2.6, 2.7}},
                                                              {2, {3, 3.4, 3.7}},
                                                              {4, {4}},
                                                              {3, {5.3}},
                                                              {0, {4.5, 4.6, 4.9, 5, 5.7, 5.8}}})
  {
    for (const double c : settings)
    {
      EXPECT_EQ(places[std::lround(10 * (c - 2.5))].period, period) << c;
    }
  }
}
