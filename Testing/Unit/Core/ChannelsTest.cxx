#include "Support/Channels.h"
#include "Support/Checks.h"
#include "Support/KnownSystems.h"

using namespace ordinal;

namespace
{

Values scaled(const Values& x, double factor, double offset = 0)
{
  return changed(x, [=](double value, Index) { return factor * value + offset; });
}

} // namespace

TEST(Channels, ThatAddNothingAreLeftOutAndNamed)
{
  const ManyValues all = lorenzChannels(1500);
  const Channels channels = channelsOn(
      {all[0], scaled(all[0], -2, 5), Values(1500, 3), scaled(all[2], 1e-9), whiteNoise(1500, 1),
       changed(all[1], [](double y, Index i) { return i < 500 ? y : missing; }),
       withNoise(all[0], 0.05)});
  EXPECT_EQ(
      channels.summary,
      R"(The state is made of "a" and "d"; "b" and "g" are left out (a mixture of the others); )"
      R"("c" is left out (constant); "f" is left out (mostly missing); )"
      R"("e" is left out (no smooth motion).)");
  EXPECT_EQ(channels.used.at(1).place, 3);
}

TEST(Channels, AreAtMostForty)
{
  ManyValues tones;
  for (int k = 0; k < 42; ++k)
  {
    tones.push_back(sineWave(2000, 0.2 + 0.01 * k));
  }
  const Channels channels = channelsOn(tones);
  EXPECT_EQ(channels.used.size(), 40);
  EXPECT_EQ(channels.joint().others.size(), 11);
  EXPECT_TRUE(mentions(channels.summary, "are left out (beyond the 40 that differ most)"));
}

TEST(Channels, GiveTheSameInAnyUnit)
{
  const ManyValues all = lorenzChannels(1500);
  const Channels usual = channelsOn(all);
  const Channels other = channelsOn({scaled(all[0], 1e-6), scaled(all[1], 1e7, 3e9), all[2]});
  EXPECT_NEAR(seriesExponent(other.joint(), {}).value / seriesExponent(usual.joint(), {}).value, 1,
              1e-3);
  EXPECT_NEAR(modelSpectrumOf(other, {}).exponents.at(2).value /
                  modelSpectrumOf(usual, {}).exponents.at(2).value,
              1, 1e-3);
}

TEST(Channels, AreConditionedEachByItself)
{
  const Values wave = sineWave(3000, 0.2);
  const Values first = changed(wave, [](double x, Index i) { return i < 100 ? missing : x; });
  const Values spiky = changed(wave, [](double x, Index i) { return i == 900 ? 9 : x; });
  const Piece piece = pieceOf(wave, 2);
  Values both(6000);
  Values signal(3000);
  const Findings found = prepare(
      Samples(piece, first), {{"clean", Samples(piece, wave)}, {"spiky", Samples(piece, spiky)}},
      {evenTimes(piece, 1)}, {}, {}, {}, signal, both);
  EXPECT_EQ(found.summary, R"(Before the analysis, in "spiky": spikes mended.)");
  EXPECT_TRUE(std::isnan(both[198] + both[199]));
  EXPECT_EQ(both[1800], wave[900]);
  EXPECT_NEAR(both[1801], wave[900], 0.01);
}

TEST(SystemVerdictAtLength, HasTheDurationInWhichAllChannelsRepeat)
{
  const SystemVerdict judged = verdictOn({sineWave(600, 0.4), sineWave(600, 0.2)});
  EXPECT_EQ(judged.verdict.regime, Regime::Periodic);
  EXPECT_NEAR(judged.verdict.duration, 2 * M_PI / 0.2, 0.01);
  EXPECT_EQ(judged.channel, "b");
  EXPECT_EQ(spectrumOf(judged).exponents.size(), 1);
  EXPECT_NEAR(verdictOn({sineWave(1500, 0.3), sineWave(1500, 0.2)}).verdict.duration,
              2 * M_PI / 0.1, 0.02);
}

TEST(SystemVerdictAtLength, OfUnrelatedCyclesIsQuasiperiodic)
{
  const SystemVerdict judged = verdictOn({sineWave(3000, 0.2), sineWave(3000, 0.3236)});
  EXPECT_EQ(judged.verdict.regime, Regime::Quasiperiodic);
  EXPECT_TRUE(mentions(judged.remark, R"("a" and "b" are Periodic)"));
  EXPECT_TRUE(areSame(columnOf(spectrumOf(judged).exponents, &Exponent::value), {0, 0}));
}

TEST(SystemVerdictAtLength, IsChaoticThoughTheFirstChannelIsTheDriveOrConstant)
{
  const known::Recording& duffing = known::record("Duffing", 6000);
  for (const Values& first : {sineWave(6000, 1.2 * duffing.step), Values(6000, 1)})
  {
    const SystemVerdict judged = verdictOn({first, duffing.x}, duffing.step);
    EXPECT_EQ(judged.verdict.regime, Regime::Chaotic);
    EXPECT_NEAR(judged.verdict.exponent.value / duffing.exponent, 1, 0.2);
  }
}

TEST(SystemVerdictAtLength, OfNoiseHasNoExponent)
{
  const Spectrum spectrum = spectrumOf(verdictOn({whiteNoise(1000, 1), whiteNoise(1000, 2)}));
  ASSERT_EQ(spectrum.exponents.size(), 1);
  EXPECT_TRUE(std::isnan(spectrum.exponents[0].value));
  EXPECT_EQ(spectrum.exponents[0].reason.cause, Cause::Stochastic);
}
