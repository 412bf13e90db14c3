#include "Core/Conditioning/EvenSteps.h"
#include "Support/Checks.h"
#include "Support/KnownSystems.h"
#include "Support/Method.h"
#include "Support/Simulated.h"

using namespace ordinal;

namespace
{

constexpr Index steadySize = 20000;
constexpr double steadyStep = 0.02;

const Values& steadyLorenz(int axis = 2)
{
  return simulated(Lorenz(), axis, steadySize, steadyStep);
}

Values steadyWave()
{
  return sineWave(steadySize, 0.21);
}

Values idling()
{
  const Values noise = whiteNoise(steadySize, 1);
  return changed(steadyLorenz(), [&](double z, Index i) { return i < 8000 ? 0.1 * noise[i] : z; });
}

Values drifting()
{
  return changed(steadyLorenz(), [](double z, Index i) { return z + 9 * std::sin(i / 7000.0); });
}

Values startingUp()
{
  return changed(steadyWave(), [](double x, Index i) { return x * std::tanh(i / 1200.0); });
}

/// `name` is that of the `setting` in a warning, and `error` is what may remain after treatment.
void expectTreated(Treatment ConditioningSettings::*setting, const std::string& name,
                   const Values& clean, const Values& spoilt, double error,
                   double step = steadyStep)
{
  const Conditioned treated = conditioned(spoilt, step);
  EXPECT_LE(errorOf(treated.x, clean), error);
  EXPECT_GT(finiteOf(treated.x).size(), 0.55 * steadySize);
  EXPECT_EQ(treated.treated.size() + treated.warnings.size(), 1U);
  for (const Treatment treatment : {Treatment::Warn, Treatment::Ignore})
  {
    ConditioningSettings settings;
    settings.spikes = settings.idle = settings.startUp = settings.drift = settings.hum =
        Treatment::Ignore;
    settings.*setting = treatment;
    const Conditioned left = conditioned(spoilt, step, settings);
    EXPECT_TRUE(areSame(left.x, spoilt));
    EXPECT_EQ(static_cast<bool>(mentions(left.warnings, name)), treatment == Treatment::Warn);
  }
}

} // namespace

TEST(Conditioning, SpikesAreTreatedOrWarnedOfOrIgnored)
{
  const Values& z = steadyLorenz();
  expectTreated(&ConditioningSettings::spikes, "Spikes", z,
                changed(z, [](double value, Index i) { return value + 40 * (i % 3000 == 500); }),
                0.01);
}

TEST(Conditioning, SoAreIdleAndPinnedStretches)
{
  const Values& z = steadyLorenz();
  expectTreated(&ConditioningSettings::idle, "Idle", z, idling(), 0);
  expectTreated(
      &ConditioningSettings::idle, "Idle", z,
      changed(z, [](double value, Index i) { return std::abs(i - 9000) < 1500 ? 50 : value; }), 0);
}

TEST(Conditioning, SoIsAStartUp)
{
  expectTreated(&ConditioningSettings::startUp, "StartUp", steadyWave(), startingUp(), 0.002);
}

TEST(Conditioning, SoIsADriftOnOneScrollOrTwo)
{
  expectTreated(&ConditioningSettings::drift, "Drift", steadyLorenz(), drifting(), 0.3);
  const Values& x = steadyLorenz(0);
  expectTreated(&ConditioningSettings::drift, "Drift", x,
                changed(x, [](double value, Index i) { return value + i / 1500.0; }), 0.4);
}

TEST(Conditioning, SoIsHum)
{
  const auto withHum = [](double z, Index i)
  {
    const double phase = 2 * M_PI * 60.05 * i / 500;
    return z + 1.5 * std::sin(phase) + 0.5 * std::sin(3 * phase);
  };
  expectTreated(&ConditioningSettings::hum, "Hum", steadyLorenz(), changed(steadyLorenz(), withHum),
                0.1, 1.0 / 500);
}

TEST(Conditioning, DynamicsAreNotTakenForFaults)
{
  const Values wave = steadyWave();
  const auto pulse = [](double noise, Index i)
  { return 1e-3 * noise + std::exp(-std::pow((i - 300.0) / 20, 2)); };
  for (const auto& [name, x] :
       std::map<std::string, Values>{
           {"Lorenz", steadyLorenz(0)},
           {"noisy", withNoise(steadyLorenz(), 0.2)},
           {"Chua", known::record("Chua", steadySize).x},
           {"a change of lobe",
            changed(wave, [](double x, Index i) { return x + 6 * (i > 9000); })},
           {"a slow drive",
            changed(wave, [](double x, Index i) { return x + 2 * std::sin(i / 300.0); })},
           {"bursts",
            changed(wave, [](double x, Index i) { return x * (i % 2500 < 1500 ? 0.01 : 1); })},
           {"square", changed(wave, [](double x, Index) { return (x > 0) - (x < 0); })},
           {"pulse", changed(whiteNoise(600, 1), pulse)}})
  {
    EXPECT_TRUE(areSame(conditioned(x, steadyStep).x, x)) << name;
  }
}

TEST(Conditioning, ADriveAtTheFrequencyOfTheMainsIsLeftIn)
{
  const known::Recording& driven = known::record("Duffing, finely sampled", 40000);
  const Conditioned left = conditioned(driven.x, driven.step * 1.2 / (2 * M_PI * 50));
  EXPECT_TRUE(areSame(left.x, driven.x));
  EXPECT_TRUE(mentions(left.warnings, "own drive"));
}

TEST(Conditioning, ClippingGetsAWarning)
{
  const Values clipped = changed(steadyLorenz(), [](double z, Index) { return std::min(z, 38.0); });
  EXPECT_TRUE(mentions(conditioned(clipped, steadyStep).warnings, "clipped"));
  EXPECT_TRUE(conditioned(quantised(steadyWave()), steadyStep).warnings.empty());
}

TEST(Conditioning, UnevenSamplesAreInterpolatedToEvenSteps)
{
  const Values times =
      accumulated(sampled(3000, [](double i) { return 0.1 + 0.05 * std::sin(i / 90); }));
  const auto sine = [](double time, Index) { return std::sin(time); };
  const Values even = evenStepsOver(times);
  Values x(even.size());
  interpolateInTime(times, changed(times, sine), even, x);
  EXPECT_TRUE(areNear(x, changed(even, sine), 1e-4));
}

TEST(ConditioningAtLength, TheExponentIsThatOfTheSteadySignal)
{
  for (const auto& [fault, x] : {std::pair("idle", idling()), std::pair("drift", drifting())})
  {
    const Measured found = measured(x, steadyStep);
    EXPECT_NEAR(found.exponent.value, 0.906, 0.0906) << fault;
    EXPECT_EQ(found.exponent.reason, "") << fault;
    EXPECT_TRUE(mentions(found.steady.summary, fault));
  }
}

TEST(ConditioningAtLength, AStartUpLeavesOneOrbit)
{
  EXPECT_EQ(periodsOf(analysed(startingUp()).orbits.at(0)), Values{1});
}

TEST(ConditioningAtLength, ATrainOfPulsesGivesOneReturnABeat)
{
  const Values beats =
      accumulated(changed(whiteNoise(60, 2), [](double noise, Index) { return 300 + 12 * noise; }));
  Values x = changed(whiteNoise(steadySize, 1), [](double noise, Index) { return 0.01 * noise; });
  for (const double beat : beats)
  {
    x = changed(x,
                [&](double value, Index i)
                {
                  return value + std::exp(-std::pow((i - beat) / 5, 2)) +
                         0.2 * std::exp(-std::pow((i - beat - 80) / 20, 2));
                });
  }
  for (const double sign : {1, -1})
  {
    const Measured found = measured(changed(x, [&](double value, Index) { return sign * value; }));
    EXPECT_TRUE(areNear(columnOf(found.map.maps.returns, &Return::time), firstOf(beats, 59), 1));
    EXPECT_FALSE(found.exponent.isReliable());
  }
}
