#include "Core/Analysis/Survey.h"
#include "Core/Dynamics/SpectrumMeasures.h"
#include "Core/Model/LocalLaw.h"
#include "Support/Channels.h"
#include "Support/Checks.h"
#include "Support/DelaySystems.h"

using namespace ordinal;

namespace
{

Verdict verdictOfSystem(const ManyValues& all, double step)
{
  return Analysis(recordingOf(all, step), {}).system().judged({}, {}).verdict;
}

Eigen::VectorXd ringSlopes(const Eigen::VectorXd& x)
{
  const Index n = x.size();
  return Eigen::VectorXd::NullaryExpr(
      n, [&](Index k)
      { return (x[(k + 1) % n] - x[(k + n - 2) % n]) * x[(k + n - 1) % n] - x[k] + 8; });
}

} // namespace

TEST(LocalLaw, GivesTheValueAndTheSlopeOfASmoothFunctionWhereItWasNotFitted)
{
  Random random(1);
  const StateRows states = StateRows::NullaryExpr(2000, 2, [&] { return random.uniform(); });
  const Eigen::VectorXd targets = (3 * states.col(0)).array().sin() * states.col(1).array().exp();
  const LocalLaw law(states, targets);
  for (Index row = 0; row < 20; ++row)
  {
    const double x = states(row, 0);
    const double y = states(row, 1);
    const LocalLaw::Patch patch = law.fitAt(row, {60, 2}, 0);
    EXPECT_NEAR(patch.at(law.state(row))[0], targets[row], 1e-5);
    const Eigen::MatrixXd slopes = patch.slopesAt(law.state(row));
    EXPECT_NEAR(slopes(0, 0), 3 * std::cos(3 * x) * std::exp(y), 2e-3);
    EXPECT_NEAR(slopes(0, 1), targets[row], 2e-3);
  }
}

TEST(LocalLaw, HoldsWhereAllStatesCoincide)
{
  const LocalLaw law(StateRows::Ones(50, 2), Eigen::MatrixXd::Constant(50, 1, 3));
  EXPECT_NEAR(law.fitAt(7, {20, 2}, -1).at(law.state(7))[0], 3, 1e-9);
}

TEST(DelaySystemsAtLength, GiveTheirDelayAndTheirExponent)
{
  const auto ikeda = [](double x, double past) { return 6 * std::sin(past) - x; };
  // Neither delay is a whole number of samples.
  for (const auto& [truth, delay] :
       {std::pair(known::delayed(known::mackeyGlassSlope, 283, 2.5, 5000), 283 * 2.5 / 8),
        std::pair(known::delayed(ikeda, 397, 0.08, 5000), 3.97)})
  {
    for (const double noise : {0.0, 0.02})
    {
      const Verdict verdict = verdictOfSystem({withNoise(truth.x, noise)}, truth.step);
      EXPECT_EQ(verdict.regime, Regime::Chaotic);
      EXPECT_NEAR(verdict.exponent.feedbackDelay, delay, 0.003 * delay);
      EXPECT_NEAR(verdict.exponent.value, truth.exponent, 0.12 * truth.exponent);
      EXPECT_TRUE(covers(verdict.exponent, truth.exponent));
    }
  }
}

TEST(DelaySystems, MayBeMaps)
{
  Values x = changed(whiteNoise(12, 1), [](double value, Index) { return 0.1 * value; });
  while (x.size() < 2000)
  {
    x.push_back(0.2 * x.back() + 0.8 * (1 - 1.95 * std::pow(x[x.size() - 12], 2)));
  }
  const Verdict verdict = verdictOfSystem({x}, 1);
  EXPECT_EQ(verdict.regime, Regime::Chaotic);
  EXPECT_EQ(verdict.exponent.feedbackDelay, 12);
}

TEST(DelaySystemsAtLength, AreNotSeenInAnEchoOrAKickedCycleOrFewVariables)
{
  const auto echo = [](double x, double past) { return -0.3 * x - 0.27 * past; };
  for (const Values& x : {known::delayed(echo, 320, 1, 4000, 0.1).x,
                          known::delayed(known::mackeyGlassSlope, 88, 1, 4000, 0.002).x})
  {
    EXPECT_NE(verdictOfSystem({x}, 1).regime, Regime::Chaotic);
  }
  for (const char* name : {"Rossler", "Lorenz y", "Duffing", "Henon"})
  {
    EXPECT_FALSE(isFinite(verdictOfSystem({known::record(name, 3000).x}, 1).exponent.feedbackDelay))
        << name;
  }
}

TEST(DelaySystemsAtLength, AreNotSeenInAnOscillatorThatAShortLagNearlyExplains)
{
  for (const Index samples : {11000, 30000})
  {
    const Exponent found = verdictOfSystem({simulated(Lorenz(), 2, samples)}, 0.01).exponent;
    EXPECT_TRUE(std::isnan(found.feedbackDelay));
    EXPECT_NEAR(found.value, 0.906, 0.15);
  }
}

TEST(ManyVariablesAtLength, AreOneState)
{
  const ManyValues all =
      integrated(ringSlopes, Eigen::ArrayXd::LinSpaced(16, 0, 40).square().sin(), 0.05, 3, 3000);
  // The growth of a small change over each of many short stretches of the same record.
  Eigen::VectorXd change = Eigen::VectorXd::Ones(16).normalized();
  double truth = 0;
  for (std::size_t i = 0; i < all[0].size(); ++i)
  {
    Eigen::VectorXd state = Eigen::VectorXd::NullaryExpr(16, [&](Index k) { return all[k][i]; });
    Eigen::VectorXd other = state + 1e-7 * change;
    for (int part = 0; part < 5; ++part)
    {
      state += 0.01 * ringSlopes(state + 0.005 * ringSlopes(state));
      other += 0.01 * ringSlopes(other + 0.005 * ringSlopes(other));
    }
    truth += std::log((other - state).norm() / 1e-7) / (0.05 * 3000);
    change = (other - state).normalized();
  }
  const Analysis analysis(recordingOf(all, 0.05), {});
  const Spectrum& spectrum = analysis.system().spectrum({});
  EXPECT_EQ(analysis.system().judged({}, {}).verdict.regime, Regime::Chaotic);
  ASSERT_EQ(spectrum.exponents.size(), 16);
  EXPECT_NEAR(spectrum.exponents[0].value, truth, 0.04 * truth);
  EXPECT_EQ(surveyOf(recordingOf(all, 0.05), {}, {2, {}}).used.size(), 16);
  double sum = 0;
  for (const Exponent& one : spectrum.exponents)
  {
    sum += one.value;
  }
  EXPECT_NEAR(sum, -16, 0.4); // Each variable is damped at a rate of 1.
}

TEST(StrobedOscillatorsAtLength, AreDampedAndStretchAsTheirEquationsSay)
{
  const auto slopes = [](double x, double y, double t) {
    return known::State{y, x - x * x * x - 0.25 * y + 0.4 * std::cos(t), 1};
  };
  const known::Recording& x =
      known::recorded("Strobed x", {slopes, {1, 0, 0}, 2 * M_PI, 60, 0, 50}, 2000);
  const known::Recording& v =
      known::recorded("Strobed v", {slopes, {1, 0, 0}, 2 * M_PI, 60, 1, 50}, 2000);
  for (const double noise : {0.0, 0.02})
  {
    const Spectrum spectrum =
        exponentsOn({withNoise(x.x, noise, 1), withNoise(v.x, noise, 2)}, x.step).spectrum;
    ASSERT_FALSE(spectrum.exponents.empty());
    EXPECT_FALSE(spectrum.isConservative);
    EXPECT_LT(spectrum.exponents[0].margin(), (noise > 0 ? 1 : 0.12) * x.exponent);
    EXPECT_TRUE(covers(spectrum.exponents[0], x.exponent));
  }
}

TEST(Intermittency, IsChaosThoughNeighboursStayTogetherForLong)
{
  const known::Recording& truth =
      known::recorded("Intermittent", {known::logisticMap(3.8284), {0.3}}, 6000);
  const Verdict verdict = verdictOfSystem({truth.x}, 1);
  EXPECT_EQ(verdict.regime, Regime::Chaotic);
  EXPECT_NEAR(verdict.exponent.value, truth.exponent, 0.02 * truth.exponent);
}

TEST(LawsThatAreNoPolynomialsAtLength, GiveTheirContraction)
{
  const auto diode = [](const Eigen::VectorXd& s) -> Eigen::VectorXd
  { return Eigen::Vector3d(s[1], s[2], -s[2] - s[0] - 1e-3 * std::expm1(s[1] / 0.2)); };
  const Spectrum spectrum =
      exponentsOn(integrated(diode, Eigen::Vector3d(0.1, 0, 0), 0.2, 4, 9000), 0.2).spectrum;
  ASSERT_EQ(spectrum.exponents.size(), 3);
  EXPECT_NEAR(spectrum.exponents[1].value, 0, 0.005);
  EXPECT_NEAR(spectrum.exponents[0].value + spectrum.exponents[2].value, -1, 0.05);
}

TEST(ShortChaosAtLength, IsNoTorusWhereALawForecastsItBetter)
{
  const auto sprottN = [](double x, double y, double z) {
    return known::State{-2 * y, x + z * z, 1 + y - 2 * z};
  };
  const Values& all = known::recorded("Sprott N", {sprottN, {0.05, 0.05, 0.05}, 0.16, 3}, 24000).x;
  int contested = 0;
  for (Index first = 0; first < 24000; first += 600)
  {
    const Verdict verdict = verdictOfSystem({{all.begin() + first, all.begin() + first + 600}}, 1);
    contested += verdict.doubt == Doubt::LawDoesBetter ? 1 : 0;
    EXPECT_NE(verdict.regime, Regime::Quasiperiodic) << first;
  }
  EXPECT_GT(contested, 0);
}
