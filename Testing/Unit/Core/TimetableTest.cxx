#include "Core/Field/Timetable.h"

#include "Core/Field/Rounding.h"

#include <gtest/gtest.h>

using namespace ordinal;

namespace
{

std::vector<double> savedEvery(double interval, Index count, std::vector<double> times = {})
{
  for (Index k = 0; k < count; ++k)
  {
    times.push_back(times.empty() ? 0 : times.back() + interval);
  }
  return times;
}

/// The largest error of a sine that is followed by the timetable, whose steps must be `interval`.
double errorOnSine(const std::vector<double>& saved, double interval)
{
  const Timetable table(saved, true);
  double error = 0;
  for (Index step = 0; step < static_cast<Index>(table.times().size()); ++step)
  {
    EXPECT_NEAR(table.times()[step] - table.times()[0], interval * step, 1e-9);
    const StepWeights sources = table.sourcesOf(step);
    double value = 0;
    for (Index k = 0; k < sources.weights.rows(); ++k)
    {
      value += sources.weights(k, 0) * std::sin(saved[sources.steps[k]]);
    }
    error = std::max(error, std::abs(value - std::sin(table.times()[step])));
  }
  return error;
}

} // namespace

TEST(Timetable, LeavesEvenStepsAndAnyThatItIsToldTo)
{
  const std::vector<double> uneven = savedEvery(0.3, 20, savedEvery(0.1, 20));
  EXPECT_EQ(Timetable(uneven, false).times(), uneven);
  EXPECT_EQ(Timetable(savedEvery(0.1, 50), true).times(), savedEvery(0.1, 50));
  EXPECT_EQ(Timetable(savedEvery(0.1, 50), true).report(), "");
}

TEST(Timetable, InterpolatesALostStepAnywhere)
{
  for (const Index lost : {1, 17, 58})
  {
    std::vector<double> saved = savedEvery(0.25, 60);
    saved.erase(saved.begin() + lost);
    EXPECT_LT(errorOnSine(saved, 0.25), 1e-3) << lost;
    EXPECT_NE(Timetable(saved, true).report().find("is lost"), std::string::npos);
  }
}

TEST(Timetable, TakesTheLongerOfTwoIntervals)
{
  EXPECT_LT(errorOnSine(savedEvery(0.35, 50, savedEvery(0.1, 150)), 0.35), 1e-6);
  EXPECT_LT(errorOnSine(savedEvery(0.1, 150, savedEvery(0.35, 50)), 0.35), 1e-6);
}

TEST(Timetable, GivesRoundedTimesTheirTrueStep)
{
  for (const double step : {1.13, 1.5, 2.71, 9.4})
  {
    std::vector<double> saved = savedEvery(step, 300);
    std::transform(saved.begin(), saved.end(), saved.begin(),
                   [](double time) { return std::round(time); });
    const Timetable table(saved, true);
    ASSERT_EQ(table.times().size(), saved.size());
    EXPECT_NEAR(table.times()[1] - table.times()[0], step, 5e-4);
    EXPECT_EQ(table.sourcesOf(7).steps, std::vector<Index>{7});
  }
}

TEST(Timetable, MakesNothingUpInALongPause)
{
  const Timetable table(savedEvery(1, 29, savedEvery(50, 1, savedEvery(1, 30))), true);
  EXPECT_EQ(table.times().size(), 60);
  EXPECT_NE(table.report().find("pauses"), std::string::npos);
}

TEST(Rounding, FollowsFromTheDigitsOfTheValues)
{
  EXPECT_EQ(roundingOf(std::vector{101325.0, 0.123456}), solverRounding);
  EXPECT_EQ(roundingOf(std::vector<double>{1.1F, 0.3F}), solverRounding);
  EXPECT_DOUBLE_EQ(roundingOf(std::vector{101325.127, 2.5}), solverRounding / 1000);
  EXPECT_LT(roundingOf(std::vector{101325 + 1 / 3.0}), 1e-12);
}
