#include "Core/Forecast/Regular.h"
#include "Plain/Error.h"
#include "Support/Channels.h"
#include "Support/Checks.h"
#include "Support/DelaySystems.h"

using namespace ordinal;

namespace
{

/// From all but the last `steps` values.
Forecast forecastOn(ManyValues all, Index steps, int threads = 1)
{
  for (Values& x : all)
  {
    x.resize(x.size() - steps);
  }
  const Analysis analysis(recordingOf(all), {});
  return forecastOf(analysis.system().past(analysis.conditioning().removed, {}), steps,
                    {threads, {}});
}

Eigen::ArrayXd endOf(const Values& x, Index count)
{
  return Eigen::Map<const Eigen::ArrayXd>(x.data() + x.size() - count, count);
}

double coverageOf(const ForecastBand& band, const Values& x)
{
  const Eigen::ArrayXd seen = endOf(x, band.middle.size());
  return (band.lower <= seen && seen <= band.upper).cast<double>().mean();
}

/// The largest over the first `count` steps, in deviations of the signal.
double worstErrorOf(const ForecastBand& band, const Values& x, Index count)
{
  return (band.middle - endOf(x, band.middle.size())).head(count).abs().maxCoeff() / deviationOf(x);
}

} // namespace

TEST(Autoregression, HasTheForecastAndTheVarianceOfItsEquation)
{
  Values x = accumulated(whiteNoise(20000, 1), 0.8);
  x[500] = missing;
  const Autoregression model(endOf(x, 20000), 50);
  const Eigen::VectorXd later = model.after(Eigen::VectorXd::Constant(60, 5), 10, {});
  const Eigen::ArrayXd variances = model.variances(10);
  for (int k = 0; k < 10; ++k)
  {
    EXPECT_NEAR(later[k], 5 * std::pow(0.8, k + 1), 0.12);
    EXPECT_NEAR(variances[k], (1 - std::pow(0.64, k + 1)) / 0.36, 0.12);
  }
}

TEST(Forecast, OfNoiseIsLinearAndItsBandHoldsNineInTen)
{
  const Values x = accumulated(whiteNoise(6000, 2), 0.7);
  const Forecast forecast = forecastOn({x}, 2000);
  EXPECT_EQ(forecast.kind, Contender::Linear);
  EXPECT_EQ(forecast.trusted, 0);
  EXPECT_NEAR(coverageOf(forecast.later, x), 0.9, 0.03);
  EXPECT_NEAR(coverageOf(forecast.check, firstOf(x, 4000)), 0.9, 0.04);
}

TEST(Forecast, OfATorusGoesOnAsItIsAtAnyRate)
{
  for (const double pace : {0.21, 0.03})
  {
    const auto count = static_cast<Index>(500 / pace);
    const Values torus =
        sampled(count, [&](double t)
                { return 7 + std::sin(pace * t) + 0.5 * std::sin(0.618 * pace * t + 1); });
    const Values x = withNoise(torus, 0.05);
    const Forecast forecast = forecastOn({x}, count / 4);
    EXPECT_EQ(forecast.kind, Contender::Tones);
    EXPECT_EQ(forecast.trusted, count / 4);
    EXPECT_LT(worstErrorOf(forecast.later, torus, count / 4), 0.06);
    EXPECT_NEAR(coverageOf(forecast.later, x), 0.9, 0.05);
  }
}

TEST(Forecast, OfAMapLastsAsLongAsItsDigitsAndIsTheSameOnThreads)
{
  const Values& x = known::record("Henon", 2060).x;
  const Forecast forecast = forecastOn({x}, 60);
  EXPECT_LT(worstErrorOf(forecast.later, x, 15), 0.05);
  EXPECT_GT(forecast.trusted, 15);
  EXPECT_LT(forecast.trusted, 60);
  EXPECT_LT(worstErrorOf(forecast.check, firstOf(x, 2000), 15), 0.05);
  EXPECT_TRUE((forecastOn({x}, 60, 3).later.upper == forecast.later.upper).all());
}

TEST(ForecastAtLength, OfAFlowHoldsForSeveralLyapunovTimesAndThenGoesToTheMean)
{
  const known::Recording& truth = known::record("Lorenz y", 7500);
  const double lyapunovTime = 1 / (truth.exponent * truth.step);
  const Forecast forecast = forecastOn({truth.x}, 1500);
  EXPECT_LT(worstErrorOf(forecast.later, truth.x, std::lround(4 * lyapunovTime)), 0.1);
  EXPECT_LT(worstErrorOf(forecast.later, truth.x, forecast.trusted * 2 / 3), 0.4);
  EXPECT_LT(forecast.later.middle.tail(200).abs().maxCoeff(), 0.5 * deviationOf(truth.x));
  const Values noisy = withNoise(truth.x, 0.02);
  EXPECT_NEAR(coverageOf(forecastOn({noisy}, 1500).later, noisy), 0.9, 0.05);
}

TEST(ForecastAtLength, OfADelaySystemReachesBackByItsDelay)
{
  const Values x = known::delayed(known::mackeyGlassSlope, 320, 2.5, 4200).x;
  const Forecast forecast = forecastOn({x}, 200);
  EXPECT_EQ(forecast.kind, Contender::LocalWithDelay);
  EXPECT_LT(worstErrorOf(forecast.later, x, 120), 0.2);
}

TEST(Forecast, PutsBackWhatConditioningTookAway)
{
  const Values x =
      withNoise(sampled(3300, [](double t) { return std::sin(0.2 * t) + 0.002 * t; }), 0.005);
  const Forecast forecast = forecastOn({x}, 300);
  EXPECT_LT(worstErrorOf(forecast.later, x, 300), 0.1);
}

TEST(Forecast, RefusesARecordThatIsTooShort)
{
  EXPECT_THROW(forecastOf({Eigen::MatrixXd::Random(30, 1)}, 5, {}), Error);
}
