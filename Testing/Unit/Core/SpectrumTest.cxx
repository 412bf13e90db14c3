#include "Core/Dynamics/SpectrumMeasures.h"
#include "Core/Model/Motion.h"
#include "Support/Channels.h"
#include "Support/Checks.h"
#include "Support/KnownSystems.h"

using namespace ordinal;

namespace
{

constexpr double lorenzContraction = -14.572;

ManyValues henonChannels(Index samples)
{
  const Values x = known::record("Henon", samples + 1).x;
  return {{x.begin() + 1, x.end()},
          firstOf(changed(x, [](double v, Index) { return 0.3 * v; }), samples)};
}

Spectrum spectrumWith(const Values& values, double margin)
{
  Spectrum spectrum{{}, false, {"a", "b", "c", "d"}, 0};
  for (const double value : values)
  {
    spectrum.exponents.push_back({value, value - margin, value + margin});
  }
  return spectrum;
}

} // namespace

TEST(Model, HasTheSlopesOfItsTerms)
{
  StateRows points(300, 3);
  for (Index axis = 0; axis < 3; ++axis)
  {
    points.col(axis) =
        Eigen::Map<const Eigen::VectorXd>(whiteNoise(300, static_cast<int>(axis)).data(), 300);
  }
  const Basis basis(points);
  EXPECT_EQ(basis.polynomial(5).size(), 56);
  constexpr double nudge = 1e-6;
  for (const Range terms : {basis.polynomial(4), basis.bumpsOnQuadratic()})
  {
    const Eigen::MatrixXd values = basis.valuesAt(points, terms);
    StateRows moved = points;
    moved.col(1).array() += nudge;
    Eigen::MatrixXd difference = (basis.valuesAt(moved, terms) - values) / nudge;
    const Basis::Slopes slopes = basis.slopesAt(points, terms, values, 1);
    difference(Eigen::indexing::all, slopes.terms) -= slopes.values;
    EXPECT_LT(difference.cwiseAbs().maxCoeff(), 1e-3);
  }
}

TEST(Model, BringsNoisyStatesCloserToTheTrueOnes)
{
  const ManyValues all = lorenzChannels(1500);
  StateRows truth(1500, 3);
  StateRows noisy(1500, 3);
  for (int k = 0; k < 3; ++k)
  {
    truth.col(k) = Eigen::Map<const Eigen::VectorXd>(all[k].data(), 1500) / 8;
    noisy.col(k) =
        truth.col(k) + 0.02 * Eigen::Map<const Eigen::VectorXd>(whiteNoise(1500, k).data(), 1500);
  }
  const Motion motion(noisy, true, {});
  const LinearSteps steps = motion.stepsOf(motion.fit(motion.forms()[1]), noisy);
  const StepErrors errors{Eigen::Vector3d::Constant(4e-4), Eigen::Vector3d::Constant(4e-6)};
  EXPECT_LT((noisy + correctionOf(steps, errors) - truth).norm(), 0.4 * (noisy - truth).norm());
  EXPECT_LT(surpriseOf(steps, errors), surpriseOf(steps, {errors.ofModel, errors.ofMeasuring}));
}

TEST(Spectrum, OfHenonIsFoundFromBothVariablesAndFromOne)
{
  const ManyValues both = henonChannels(3000);
  for (const ManyValues& all : {both, ManyValues{both[0]}})
  {
    const Spectrum spectrum = exponentsOn(all).spectrum;
    ASSERT_EQ(spectrum.exponents.size(), 2);
    EXPECT_EQ(spectrum.delays, 2 - all.size());
    EXPECT_NEAR(spectrum.exponents[0].value, 0.419, 0.03 * 0.419);
    EXPECT_NEAR(spectrum.exponents[1].value, -1.623, 0.03 * 1.623);
    EXPECT_NEAR(measuresOf(spectrum).kaplanYorke.value, 1.258, 0.01);
    EXPECT_FALSE(spectrum.isConservative);
  }
}

TEST(SpectrumAtLength, NeedsASystemThatStretches)
{
  const auto red = [](int seed)
  { return accumulated(accumulated(whiteNoise(1500, seed), 0.8), 0.8); };
  const Values cycle = known::rossler(3.5, 1500).x;
  for (const ManyValues& all :
       {ManyValues{whiteNoise(1500, 1), whiteNoise(1500, 2)}, ManyValues{red(1), red(2)},
        ManyValues{sineWave(1500, 0.2), sineWave(1500, 0.3236)}, ManyValues{withNoise(cycle, 0.01)},
        ManyValues{Values(1500, 1), Values(1500, 2)}, lorenzChannels(300)})
  {
    EXPECT_TRUE(modelSpectrumOf(channelsOn(all), {}).exponents.empty());
  }
}

TEST(Spectrum, GivesItsMeasures)
{
  const Spectrum whole = spectrumWith({0.3, 0.1, 0, -2}, 0.02);
  const SpectrumMeasures measures = measuresOf(whole);
  EXPECT_DOUBLE_EQ(measures.kaplanYorke.value, 3.2);
  EXPECT_DOUBLE_EQ(measures.kaplanYorke.lower, 3 + 0.34 / 2.02);
  EXPECT_DOUBLE_EQ(measures.kaplanYorke.upper, 3 + 0.46 / 1.98);
  EXPECT_DOUBLE_EQ(measures.positiveSum.value, 0.4);
  EXPECT_DOUBLE_EQ(measures.positiveSum.upper, 0.46);
  EXPECT_TRUE(mentions(summaryOf(whole, "s"), "hyperchaotic, with 2 positive"));

  const Spectrum hidden = spectrumWith({0.3, 0.01}, 0.02);
  EXPECT_EQ(measuresOf(hidden).positive, 1);
  EXPECT_DOUBLE_EQ(measuresOf(hidden).positiveSum.value, 0.3);
  EXPECT_TRUE(std::isnan(measuresOf(hidden).kaplanYorke.value));
  EXPECT_TRUE(mentions(summaryOf(hidden, "s"), "supports no more"));
  EXPECT_TRUE(std::isnan(measuresOf(spectrumWith({0.3}, 0.02)).positiveSum.value));
}

TEST(SpectrumAtLength, OfLorenzIsWithinTwoPercent)
{
  const Spectrum spectrum = exponentsOn(lorenzChannels(20000), 0.03).spectrum;
  ASSERT_EQ(spectrum.exponents.size(), 3);
  EXPECT_EQ(spectrum.delays, 0);
  EXPECT_NEAR(spectrum.exponents[0].value, 0.906, 0.02 * 0.906);
  EXPECT_TRUE(covers(spectrum.exponents[1], 0));
  EXPECT_NEAR(spectrum.exponents[2].value, lorenzContraction, -0.02 * lorenzContraction);
  EXPECT_TRUE(std::all_of(spectrum.exponents.begin(), spectrum.exponents.end(),
                          std::mem_fn(&Exponent::isReliable)));
  EXPECT_NEAR(measuresOf(spectrum).kaplanYorke.value, 2.062, 0.003);
  EXPECT_EQ(measuresOf(spectrum).positive, 1);
}

TEST(SpectrumAtLength, HasNoExponentThatTheDataHides)
{
  const ManyValues all = lorenzChannels(6000);
  const Values squared = changed(all[0], [](double x, Index) { return x * x; });
  const Values unrelated = accumulated(accumulated(whiteNoise(6000, 1), 0.9), 0.9);
  for (const auto& [channels, count] : std::vector<std::pair<ManyValues, std::size_t>>{
           {{withNoise(all[0], 0.05, 1), withNoise(all[1], 0.05, 2), withNoise(all[2], 0.05, 3)},
            2},
           {{all[0], all[2]}, 2},
           {{all[0], all[1], all[2], squared}, 2},
           {{all[0], all[1], all[2], unrelated}, 3}})
  {
    const std::vector<Exponent> found = exponentsOn(channels, 0.03).spectrum.exponents;
    ASSERT_GE(found.size(), count);
    ASSERT_LE(found.size(), 3);
    for (std::size_t k = 0; k < found.size(); ++k)
    {
      EXPECT_TRUE(covers(found[k], Values{0.906, 0, lorenzContraction}[k])) << count;
    }
  }
}

TEST(SpectrumAtLength, IsOfTheStretchesBetweenGaps)
{
  ManyValues all = lorenzChannels(6000);
  all[1] = changed(all[1], [](double y, Index i) { return i % 1000 < 30 ? missing : y; });
  const Spectrum spectrum = exponentsOn(all, 0.03).spectrum;
  ASSERT_EQ(spectrum.exponents.size(), 3);
  EXPECT_TRUE(covers(spectrum.exponents[0], 0.906));
  EXPECT_TRUE(covers(spectrum.exponents[2], lorenzContraction));
}

TEST(SpectrumAtLength, StartsWhereTheSamplesDo)
{
  ManyValues late;
  for (int axis = 0; axis < 3; ++axis)
  {
    late.push_back(joined(Values(70000, missing), simulated(Lorenz(), axis, 4000, 0.02)));
  }
  EXPECT_EQ(modelSpectrumOf(channelsOn(late), {}).exponents.size(), 3);
}

TEST(SpectrumAtLength, OfRosslersHyperchaosHasTwoPositiveExponents)
{
  const auto slopes = [](const Eigen::Vector4d& s)
  {
    return Eigen::Vector4d(-s[1] - s[2], s[0] + 0.25 * s[1] + s[3], 3 + s[0] * s[2],
                           -0.5 * s[2] + 0.05 * s[3]);
  };
  const Spectrum spectrum =
      exponentsOn(integrated(slopes, Eigen::Vector4d(-10, -6, 0, 10), 0.05, 5, 40000), 0.05)
          .spectrum;
  // The fourth, about -25, contracts within a sample.
  ASSERT_EQ(spectrum.exponents.size(), 3);
  EXPECT_TRUE(covers(spectrum.exponents[0], 0.112));
  EXPECT_TRUE(covers(spectrum.exponents[1], 0.019));
  EXPECT_EQ(measuresOf(spectrum).positive, 2);
}

TEST(SpectrumAtLength, OfHenonAndHeilesIsConservative)
{
  const auto slopes = [](const Eigen::Vector4d& s) {
    return Eigen::Vector4d(s[2], s[3], -s[0] - 2 * s[0] * s[1], -s[1] - s[0] * s[0] + s[1] * s[1]);
  };
  const Spectrum spectrum =
      exponentsOn(integrated(slopes, Eigen::Vector4d(0, -0.15, 0.55, 0), 0.2, 6, 9000), 0.2)
          .spectrum;
  EXPECT_TRUE(spectrum.isConservative);
  EXPECT_EQ(measuresOf(spectrum).positive, 1);
}

TEST(SpectrumAtLength, GetsNoExponentFromTheSizeOfADrive)
{
  const auto slopes = [](const Eigen::Vector4d& s) {
    return Eigen::Vector4d(s[1], s[0] - std::pow(s[0], 3) - 0.25 * s[1] + 0.4 * s[2], -s[3], s[2]);
  };
  const Spectrum spectrum =
      exponentsOn(integrated(slopes, Eigen::Vector4d(0.1, 0, 1, 0), 0.2, 8, 6000), 0.2).spectrum;
  ASSERT_EQ(spectrum.exponents.size(), 3);
  // The damping alone decides the sum.
  EXPECT_NEAR(spectrum.exponents[0].value + spectrum.exponents[2].value, -0.25, 0.01);
  EXPECT_TRUE(covers(spectrum.exponents[1], 0));
}
