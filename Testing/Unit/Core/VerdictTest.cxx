#include "Core/Signal/Tones.h"
#include "Plain/Error.h"
#include "Support/Checks.h"
#include "Support/Method.h"
#include "Support/Regimes.h"
#include "Support/Simulated.h"

using namespace ordinal;

namespace
{

const Values& lorenzToJudge()
{
  return simulated(Lorenz(), 0, 9000, 0.03);
}

std::vector<Stroke> strokesOf(const Judged& found, Stroke::Part part)
{
  std::vector<Stroke> strokes;
  std::copy_if(found.illustration.begin(), found.illustration.end(), std::back_inserter(strokes),
               [&](const Stroke& stroke) { return stroke.part == part; });
  return strokes;
}

/// The signal's, and then those of its surrogates.
Values forecastErrorsOf(const Verdict& verdict)
{
  return verdict.surrogates ? verdict.surrogates->errors : Values();
}

void expectPeriodsOn8Bits(Index samples, double noise)
{
  for (const regimes::Example& cycle : regimes::cycles(samples))
  {
    SCOPED_TRACE(testing::Message() << cycle.name << ", " << samples << ", noise " << noise);
    const Judged found = verdictOn(quantised(withNoise(cycle.x, noise)));
    EXPECT_EQ(found.regime, Regime::Periodic);
    EXPECT_EQ(found.period, cycle.period);
    EXPECT_TRUE(mentions(found.evidence, "within the noise"));
    EXPECT_TRUE(std::isnan(found.pValue()));
  }
}

void expectFrequenciesOfTori(Index samples, double noise)
{
  for (const regimes::Example& torus : regimes::tori(samples))
  {
    SCOPED_TRACE(torus.name);
    const Judged found = verdictOn(withNoise(torus.x, noise));
    EXPECT_EQ(found.regime, Regime::Quasiperiodic);
    EXPECT_EQ(found.period, 0);
    // The second line may be a sum or a difference, which turns the same circle.
    EXPECT_NEAR(std::min(found.rotationNumber, 1 - found.rotationNumber), 1 / std::sqrt(7), 0.001);
  }
}

void expectUndecided(const Values& x, Behaviour behaviour, const std::string& words)
{
  const Judged found = verdictOn(x);
  EXPECT_STREQ(nameOf(found.behaviour), nameOf(behaviour)) << found.evidence;
  EXPECT_EQ(found.regime, Regime::Undecided) << words;
  EXPECT_TRUE(mentions(found.evidence, words));
}

void expectUndecidedOrChaotic(const Values& chaos, const std::string& words)
{
  if (verdictOn(chaos).regime != Regime::Chaotic)
  {
    expectUndecided(chaos, Behaviour::Undecided, words);
  }
}

} // namespace

TEST(Verdict, CyclesHaveTheirPeriodsOn8Bits)
{
  expectPeriodsOn8Bits(1500, 0);
}

TEST(VerdictAtLength, CyclesKeepThemUnderNoise)
{
  expectPeriodsOn8Bits(1500, 0.03);
  expectPeriodsOn8Bits(9000, 0.1);
}

TEST(Verdict, AnExactCycleHasItsDurationInTimeAndNoReservation)
{
  const Judged found =
      verdictOn(sampled(9000, [](double i) { return regimes::shouldered(0.2 * i); }), 0.02);
  EXPECT_NEAR(found.duration / (2 * M_PI / 0.2 / 50), 1, 1e-6);
  EXPECT_FALSE(mentions(found.evidence, "noise"));
  for (const Stroke::Part part : {Stroke::Signal, Stroke::Cycle})
  {
    const auto strokes = strokesOf(found, part);
    const Values shape = changed(columnOf(strokes, &Stroke::x),
                                 [](double time, Index) { return regimes::shouldered(10 * time); });
    EXPECT_TRUE(areNear(columnOf(strokes, &Stroke::y), shape, 0.01));
  }
}

TEST(VerdictAtLength, TheSamplingGivesNoLongerPeriod)
{
  for (const double length : {4.3, 7.3, 30.5, 32.0, 211.7})
  {
    const auto phaseAt = [&](double i) { return 2 * M_PI * i / length; };
    std::vector<Values> waves{sampled(9000, [&](double i) { return std::sin(phaseAt(i)); })};
    if (length > 30)
    {
      waves.push_back(
          sampled(9000, [&](double i) { return std::sin(phaseAt(i) + 0.01) >= 0 ? 1 : -1; }));
    }
    for (const Values& x : waves)
    {
      const Judged found = verdictOn(x);
      EXPECT_EQ(found.period, 1) << length;
      EXPECT_NEAR(found.duration, length, 1e-3 * length);
    }
  }
}

TEST(VerdictAtLength, AMapHasItsPeriod)
{
  for (const auto& [rate, period] :
       std::map<double, int>{{3.2, 2}, {3.55, 8}, {3.74, 5}, {3.835, 3}})
  {
    for (const double noise : {0.0, 0.01})
    {
      EXPECT_EQ(verdictOn(withNoise(known::logistic(rate, 2000), noise)).period, period) << noise;
    }
  }
}

TEST(VerdictAtLength, ToriHaveTheirFrequencies)
{
  expectFrequenciesOfTori(3000, 0);
  expectFrequenciesOfTori(20000, 0.1);
}

TEST(Verdict, TheSectionOfATorusIsAClosedCurve)
{
  const Judged found =
      verdictOn(changed(accumulated(whiteNoise(9000, 1)), [](double walk, Index i)
                        { return std::sin(0.2 * i + 0.002 * walk) + 0.5 * std::sin(0.083 * i); }));
  EXPECT_NEAR(2 * M_PI * found.frequencies[0] / 0.2, 1, 0.002);
  EXPECT_NEAR(2 * M_PI * found.frequencies[1] / 0.083, 1, 0.002);
  const Values x = columnOf(strokesOf(found, Stroke::Section), &Stroke::x);
  const Values y = columnOf(strokesOf(found, Stroke::Section), &Stroke::y);
  const auto radiusAt = [&](double, Index k)
  { return std::hypot(x[k] - meanOf(x), y[k] - meanOf(y)); };
  EXPECT_TRUE(areAllNear(changed(x, radiusAt), 0.5, 0.07));
}

TEST(VerdictAtLength, ACircleIsATorusOnlyWhereItMayBeAMap)
{
  EXPECT_TRUE(mentions(verdictOn(known::record("Circle", 2000).x).evidence, "sampled too slowly"));
  EXPECT_EQ(verdictOn(sineWave(9000, 2.4)).regime, Regime::Periodic);
  EXPECT_EQ(verdictOn(sineWave(9000, 2.4), 1, {SeriesKind::Map}).regime, Regime::Quasiperiodic);
}

TEST(VerdictAtLength, ChaosHasAnExponentAndBeatsItsSurrogates)
{
  for (const std::string name : {"Lorenz y", "Rossler bands", "Duffing", "Henon"})
  {
    SCOPED_TRACE(name);
    const Judged found = verdictOn(known::record(name, 30000).x);
    EXPECT_EQ(found.regime, Regime::Chaotic);
    EXPECT_EQ(found.pValue(), 0.025);
    const Values errors = forecastErrorsOf(found);
    ASSERT_EQ(errors.size(), 40U);
    EXPECT_LT(errors[0], 0.5);
    EXPECT_GT(lowestOf({errors.begin() + 1, errors.end()}), 0.5);
    EXPECT_EQ(found.cyclePValue() <= surrogateLevel, name == "Rossler bands");
  }
}

TEST(VerdictAtLength, ShortChaosIsNeverPeriodicOrNoise)
{
  for (const double c : {4.3, 5.7})
  {
    const Values x = quantised(known::rossler(c, 3000).x);
    for (const Index samples : {300, 600, 1200, 3000})
    {
      const Judged found = verdictOn(firstOf(x, samples));
      EXPECT_TRUE(found.regime == Regime::Undecided || found.regime == Regime::Chaotic)
          << c << ", " << samples << ": " << found.evidence;
    }
  }
}

TEST(Verdict, ShortNoiseIsLikeItsSurrogates)
{
  EXPECT_EQ(verdictOn(whiteNoise(1000, 1)).regime, Regime::Stochastic);
}

TEST(VerdictAtLength, NoiseIsLikeItsSurrogatesAsOftenAsTheLevelSays)
{
  Values pValues;
  for (int seed = 0; seed < 5; ++seed)
  {
    for (const regimes::Example& noise : regimes::noises(4000, seed))
    {
      const Judged found = verdictOn(noise.x);
      if (found.regime != Regime::Undecided)
      {
        EXPECT_EQ(found.regime, Regime::Stochastic) << noise.name << ", seed " << seed;
        EXPECT_TRUE(mentions(found.evidence, "cannot be told from linear noise"));
        pValues.push_back(found.pValue());
      }
    }
  }
  // Of 40 tests at the 2.5% level, over 4 reject once in 300 times.
  EXPECT_GE(pValues.size(), 36U);
  EXPECT_LT(lowestOf(pValues), 0.3);
  EXPECT_GT(highestOf(pValues), 0.7);
}

TEST(Verdict, TooLittleToJudgeIsUndecided)
{
  expectUndecided(Values(500, 1), Behaviour::Steady, "does not oscillate");
  expectUndecided(sampled(9000, [](double i) { return std::sqrt(i); }), Behaviour::Decaying,
                  "does not oscillate");
  expectUndecided(sampled(9000, [](double i) { return i; }), Behaviour::Undecided,
                  "does not oscillate");
  expectUndecidedOrChaotic(firstOf(lorenzToJudge(), 400),
                           "too few to tell chaos from noise; record more cycles");
}

TEST(Verdict, ASizeThatGoesOneWayIsNamedWithItsCycle)
{
  const auto sized = [](double rate)
  { return sampled(3000, [&](double i) { return std::exp(rate * i) * std::sin(0.2 * i); }); };
  expectUndecided(sized(-1e-3), Behaviour::Decaying,
                  "by a factor of 14. Its main cycle lasts about 31.4");
  expectUndecided(sized(5e-4), Behaviour::Growing,
                  "grows throughout the record, by a factor of 3.7");
  expectUndecided(sized(-3e-3), Behaviour::Decaying, "comes to rest");
}

TEST(VerdictAtLength, UndecidedSaysWhyAndWhatWouldSettleIt)
{
  const Values sine = sineWave(9000, 0.2);
  expectUndecided(
      changed(sine, [](double x, Index i) { return (1 + 0.3 * std::sin(i / 2000.0)) * x; }),
      Behaviour::Changing, "choose a steady stretch");
  const Values chaos =
      changed(firstOf(lorenzToJudge(), 6000), [](double x, Index) { return x / 8; });
  expectUndecided(joined(joined(sine, Values(50, missing)), chaos), Behaviour::Changing,
                  "one stretch at a time");
  expectUndecidedOrChaotic(withNoise(known::rossler(4.3, 6000).x, 0.15), "narrow bands of chaos");
  expectUndecided(withNoise(sine, 1.5), Behaviour::NoisyCycle, "Its main cycle lasts about 3");
}

TEST(Verdict, ALoopedBlockIsPeriodicHoweverLong)
{
  for (const Index length : {40, 2500})
  {
    const Values block = whiteNoise(length, 1);
    const Judged found = verdictOn(
        sampled(7000, [&](double i) { return block[static_cast<Index>(i) % length]; }), 0.5);
    EXPECT_EQ(found.period, length);
    EXPECT_EQ(found.duration, length / 2);
    EXPECT_TRUE(mentions(found.evidence, text("exact copies of one block of ", length)));
  }
  const Values chaos = firstOf(lorenzToJudge(), 1500);
  EXPECT_EQ(verdictOn(joined(chaos, chaos)).duration, 1500);
}

TEST(Verdict, AChirpChanges)
{
  expectUndecided(sampled(4000, [](double i) { return std::sin(i * (0.1 + 3e-5 * i)); }),
                  Behaviour::Changing, "pace drifts");
}

TEST(Verdict, ASquareWaveWithRippleHasPeriod1)
{
  for (const double ripple : {0.05, 0.1, 0.15, 0.2})
  {
    const Values x = sampled(
        2000, [&](double i)
        { return std::copysign(1, std::sin(0.0713 * i)) + ripple * std::sin(11 * 0.0713 * i); });
    EXPECT_EQ(verdictOn(x).period, 1) << ripple;
  }
}

TEST(Verdict, AFewTurnsOfALongCycleAreNoTorus)
{
  for (const int period : {9, 12})
  {
    const double pace = 0.47 / period;
    const Judged found = verdictOn(sampled(std::lround(4.5 * 2 * M_PI / pace),
                                           [&](double i)
                                           {
                                             return std::sin(period * pace * i) +
                                                    0.3 * std::sin(5 * pace * i) +
                                                    0.1 * std::sin(2 * pace * i);
                                           }));
    EXPECT_EQ(found.period, period) << found.evidence;
  }
}

TEST(Verdict, ThreeFrequenciesAreToldFromTwo)
{
  const auto warped = [](double third)
  {
    return verdictOn(sampled(4000,
                             [&](double i)
                             {
                               return std::tanh(std::sin(0.2 * i) + 0.6 * std::sin(0.1236 * i) +
                                                third * std::sin(0.0707 * i));
                             }));
  };
  EXPECT_TRUE(mentions(
      warped(0.4).evidence,
      "at least three frequencies, of which the strongest are 0.03183, 0.01967 and 0.01125"));
  EXPECT_TRUE(mentions(warped(0).evidence, "the frequencies 0.03183 and 0.01967"));
}

TEST(Verdict, TonesAreFoundThoughCloserThanTheWindowsLobe)
{
  const Values x =
      sampled(1500, [](double i) { return std::sin(0.5 * i) + 0.4 * std::sin(0.508 * i + 1); });
  const ToneFit fit = tonesOf(x, {0, 1000}, {1000, 1500});
  ASSERT_GE(fit.tones.size(), 2U);
  EXPECT_NEAR(2 * M_PI * fit.tones[1].frequency, 0.508, 1e-4);
  EXPECT_NEAR(fit.tones[1].power, 0.08, 0.005);
  EXPECT_LT(deviationOf(fit.misses), 0.02);
}

TEST(VerdictAtLength, ALongRecordIsQuasiperiodicOnlyIfAllItsStretchesAre)
{
  const Values torus =
      sampled(30'000, [](double i) { return std::sin(0.6 * i) + 0.5 * std::sin(0.3708 * i); });
  EXPECT_EQ(verdictOn(torus).behaviour, Behaviour::Quasiperiodic);
  const Values lag = accumulated(whiteNoise(30'000, 1));
  const Values dissolving =
      changed(torus, [&](double value, Index i)
              { return i < 20'000 ? value : std::sin(0.6 * i + 0.3 * lag[i]); });
  EXPECT_EQ(verdictOn(dissolving).behaviour, Behaviour::Changing);
}

TEST(VerdictAtLength, ShortGapsAreBridgedAndAJumpInTimeIsNot)
{
  const Values sine = sineWave(9000, 0.2);
  EXPECT_EQ(
      verdictOn(changed(sine, [](double x, Index i) { return i % 53 == 9 ? missing : x; })).period,
      1);
  const auto isKept = [](Index i) { return i < 4000 || i > 4013; };
  const Values times = keptOf(sampled(9000, [](double i) { return i; }), isKept);
  EXPECT_NEAR(verdictOn(keptOf(sine, isKept), times).duration / (2 * M_PI / 0.2), 1, 1e-6);
}

TEST(VerdictAtLength, CountAndSeedChangeTheSurrogatesAndThreadsDoNot)
{
  const Specimen specimen = specimenOn(lorenzToJudge());
  const Values errors = testSurrogates(specimen, {}, {}).errors;
  const SurrogateTest more = testSurrogates(specimen, {99, 1}, {2, {}});
  EXPECT_EQ(firstOf(more.errors, 40), errors);
  EXPECT_EQ(more.pValue, 0.01);
  const Values others = testSurrogates(specimen, {39, 2}, {}).errors;
  EXPECT_EQ(others.at(0), errors.at(0));
  EXPECT_TRUE(std::find_first_of(errors.begin() + 1, errors.end(), others.begin(), others.end()) ==
              errors.end());
}

TEST(VerdictAtLength, ChaosNeedsAnIntervalAbove0AndAMapThatBeatsTheNullModels)
{
  const Exponent reliable{0.05, 0.04, 0.06};
  const Specimen chaos = specimenOn(lorenzToJudge());
  EXPECT_TRUE(mentions(verdictOn(chaos, reliable).evidence, "exponent is 0.05 per sample"));
  EXPECT_TRUE(
      mentions(verdictOn(chaos, {0.05, 0.01, 0.09, Cause::Sparse}).evidence, "is roughly 0.05"));
  EXPECT_EQ(verdictOn(chaos, {0.05, -0.01, 0.11, Cause::Sparse}).regime, Regime::Undecided);
  const Analysis noise = analysed(regimes::named(regimes::noises(9000), "resonance"));
  const Verdict despiteCurve = noise.system().verdict(reliable, {}, {});
  EXPECT_EQ(despiteCurve.regime, Regime::Stochastic);
  EXPECT_FALSE(despiteCurve.exponent.isReliable());
}

TEST(VerdictAtLength, NoiseThatCleaningHasMadePredictableIsStillNoise)
{
  ReductionSettings settings;
  settings.noise = 0.8;
  const Cleaned clean =
      cleaned(withNoise(regimes::named(regimes::noises(3000), "resonance"), 0.3), settings);
  const Judged found = verdictOn(clean);
  EXPECT_EQ(found.regime, Regime::Stochastic);
  EXPECT_TRUE(mentions(found.evidence, "cleaned alike"));
  EXPECT_EQ(verdictOn(clean.x).pValue(), 0.025);
}
