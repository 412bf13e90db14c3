#include "Core/Regime/Lines.h"

#include "Core/Signal/Roughness.h"
#include "Core/Signal/Swings.h"
#include "Core/Signal/Tones.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// Locking of a higher order is left to repetitionOf(). It is also the highest order of the sums
/// and differences of two frequencies that are looked for.
constexpr int highestOrder = 6;

/// Of what a single cycle leaves, a torus leaves at most this share. Chaos that stays near a long
/// orbit for a while gives tones that leave twice as much.
constexpr double mostLeftOfCycle = 0.2;

/// A tone with a lesser share of the variance, a thirtieth of the amplitude, is likely to be
/// pick-up.
constexpr double faint = 1e-3;

/// In cycles over a segment. A frequency is known to within less.
constexpr double mostSlip = 0.1;

/// What steady tones and a single cycle leave of some segments, as variances.
struct LineFit
{
  double all = 0;
  double white = 0;
  double byTones = 0;
  double byCycle = 0;
  double byFirstTone = 0;
  std::vector<Tone> tones; ///< Of the first segment, the strongest first.
  Index segment = 0;
  double turn = missing; ///< In values, where the run was found to repeat.

  /// The cycles by which two frequencies part over a segment, aliases included.
  double slip(double a, double b) const
  {
    return std::abs(std::abs(std::remainder(a, 1)) - std::abs(std::remainder(b, 1))) *
           static_cast<double>(segment);
  }

  /// Whether the strongest tone goes round often enough to be more than a wander.
  bool hasTone() const { return !tones.empty() && slip(tones[0].frequency, 0) > highestOrder; }
};

/// The cycles of the first tone that could make one turn of a periodic signal: 1, those at whose
/// harmonics another tone lies, and those of a `turn` that was found.
std::vector<double> ordersFor(const LineFit& fit, const std::vector<Tone>& tones)
{
  const double first = tones[0].frequency;
  std::vector<double> orders{1, std::max(1.0, std::round(first * fit.turn))};
  for (int order = 2; order <= highestOrder; ++order)
  {
    const auto isSubharmonic = [&](const Tone& tone)
    {
      const long harmonic = std::lround(order * tone.frequency / first);
      return harmonic % order != 0 &&
             fit.slip(tone.frequency, static_cast<double>(harmonic) * first / order) < mostSlip;
    };
    orders.insert(orders.end(), std::any_of(tones.begin(), tones.end(), isSubharmonic) ? 1 : 0,
                  order);
  }
  return orders;
}

/// `y` is the change of the signal over `lag` values, or the signal itself where that is 0.
LineFit lineFitOn(Span<const double> y, Index lag, Index segment, double turn)
{
  LineFit fit;
  fit.segment = segment;
  fit.turn = turn;
  const Index count = std::min<Index>(y.size() / segment, 3);
  for (Index k = 0; k < count; ++k)
  {
    const auto x = y.subspan((y.size() - segment) * (2 * k + 1) / (2 * count), segment);
    const Index third = segment / 3;
    ToneFit onward = tonesOf(x, {0, segment - third}, {segment - third, segment});
    ToneFit back = tonesOf(x, {third, segment}, {0, third});
    const double variance = std::pow(deviationOf(x), 2);
    fit.all += variance;
    fit.byFirstTone += variance * (1 - std::min(onward.firstShare, back.firstShare));
    std::vector<double>& misses = onward.misses;
    misses.insert(misses.end(), back.misses.begin(), back.misses.end());
    fit.byTones += std::pow(deviationOf(misses), 2);
    fit.white += lag > 0 ? std::pow(usualRoughnessOf(misses), 2) : 0;
    Extremes left;
    left.add(variance);
    for (const double order :
         onward.tones.empty() ? std::vector<double>() : ordersFor(fit, onward.tones))
    {
      left.add(leftByCycle(x, onward.tones[0].frequency / order));
    }
    fit.byCycle += left.low;
    fit.tones = k == 0 ? onward.tones : fit.tones;
  }
  for (Tone& tone : fit.tones)
  {
    // Where the change over the lag has all but removed a tone, what is left is noise.
    const double gain = 2 * std::sin(M_PI * tone.frequency * static_cast<double>(lag));
    tone.power /= lag > 0 ? gain * gain + 0.1 : 1;
  }
  std::stable_sort(fit.tones.begin(), fit.tones.end(),
                   [](const Tone& a, const Tone& b) { return a.power > b.power; });
  return fit;
}

/// Whether `frequency` is a harmonic of `base`, or of a turn that holds several of its cycles.
bool isLocked(const LineFit& fit, double frequency, double base)
{
  const auto slipFrom = [&](double cycles)
  { return fit.slip(frequency, std::round(cycles * frequency / base) * base / cycles); };
  // It takes two beats to tell a tone beside a harmonic from a change in that harmonic. But a cycle
  // has no high harmonic without lower ones.
  const auto isBetween = [&](const Tone& tone)
  { return tone.frequency > 1.5 * base && tone.frequency < frequency - base / 2; };
  const bool mayBeHarmonic =
      frequency < highestOrder * base || std::any_of(fit.tones.begin(), fit.tones.end(), isBetween);
  bool isNear = slipFrom(1) < (mayBeHarmonic ? 2 : mostSlip) ||
                slipFrom(std::round(base * fit.turn)) < mostSlip;
  for (int cycles = 2; cycles <= highestOrder; ++cycles)
  {
    isNear = isNear || slipFrom(cycles) < mostSlip;
  }
  return isNear;
}

/// Whether `frequency` is m a + n b for low whole numbers, or half of that.
bool isCombined(const LineFit& fit, double frequency, double a, double b)
{
  for (const int share : {1, 2})
  {
    for (int n = -highestOrder; n <= highestOrder; ++n)
    {
      const double m = std::round((share * frequency - n * b) / a);
      if (std::abs(m) + std::abs(n) <= highestOrder &&
          fit.slip(frequency, (m * a + n * b) / share) < mostSlip)
      {
        return true;
      }
    }
  }
  return false;
}

std::optional<Torus> torusOf(const LineFit& fit, double byRepeating)
{
  const double left = fit.byTones - fit.white;
  const double beside = fit.byCycle - fit.white;
  if (!(fit.hasTone() && left < std::min(mostLeftOfCycle * beside, byRepeating * fit.all) &&
        beside > faint * fit.all))
  {
    return std::nullopt;
  }
  std::vector<double> found;
  for (const Tone& tone : fit.tones)
  {
    if (found.empty() ||
        (found.size() < 3 && tone.power > faint * fit.tones[0].power &&
         !isLocked(fit, tone.frequency, found[0]) &&
         (found.size() == 1 || !isCombined(fit, tone.frequency, found[0], found[1]))))
    {
      found.push_back(tone.frequency);
    }
  }
  return found.size() < 2
             ? std::nullopt
             : std::optional(Torus{found, 1 - std::max(left, 0.0) / (fit.all - fit.white),
                                   fit.segment, false});
}

/// Whether the values of a map are a function of the phase of one tone. An angle jumps once in each
/// turn, which gives more harmonics than could be fitted.
std::optional<Torus> circleOf(Span<const double> x, const LineFit& fit, double byRepeating)
{
  constexpr double nearAJump = 0.05; // The share of the phases that is excused.
  constexpr double mostLeft = 0.02;  // Of the variance. A tone that leaves no more is a plain sine.
  if (!fit.hasTone())
  {
    return std::nullopt;
  }
  const double frequency = fit.tones[0].frequency;
  const auto some = x.subspan((x.size() - fit.segment) / 2, fit.segment);
  const double left = leftByCycle(some, frequency, nearAJump) / std::pow(deviationOf(some), 2);
  if (!(left < std::min(mostLeft, byRepeating / 2)) || isLocked(fit, frequency, 1))
  {
    return std::nullopt;
  }
  return Torus{{1, frequency},
               1 - left,
               fit.segment,
               fit.byFirstTone < mostLeft * fit.all || fewestSamplesPerCycle * frequency < 1};
}

} // namespace

Lines linesOf(const Run& whole, const std::optional<Repetition>& repetition, bool isKnownAsMap)
{
  constexpr Index mostValues = 12000; // Bounds the work.
  const Run run = whole.coarsened(fewestSamplesPerCycle * 2).middle(mostValues);
  const double scale = whole.cycle / run.cycle;
  // A level that wanders, as the sea's does, is no part of the oscillation. The change over
  // nearly half a cycle leaves it out, and keeps every tone a tone.
  const Index lag = run.isFlow() ? std::max<Index>(std::lround(0.4 * run.cycle), 1) : 0;
  std::vector<double> y(std::max<Index>(run.size() - lag, 0));
  for (std::size_t i = 0; i < y.size(); ++i)
  {
    y[i] = run.values[i + lag] - (lag > 0 ? run.values[i] : 0);
  }
  // Over fewer cycles, the chaos of a coherent oscillator passes for a few tones. The whole run may
  // be half as long.
  const double usual = run.isFlow() ? 30 * run.cycle : 200;
  const auto size = static_cast<Index>(y.size());
  const double shortest = std::clamp(static_cast<double>(size), usual / 2, usual);
  // Turns follow a wandering phase, and the few points of a map's cycle, as no curve of phase does.
  const double byRepeating =
      repetition && (repetition->isPeriodic() || repetition->period == 1)
          ? std::pow(std::hypot(repetition->turns.total, repetition->turns.gain,
                                repetition->turns.level),
                     2)
          : 1;
  const double turn =
      repetition && repetition->isPeriodic() ? repetition->turns.length / scale : missing;
  Lines found;
  for (Index segment = size; static_cast<double>(segment) >= shortest && !found.torus; segment /= 2)
  {
    const LineFit fit = lineFitOn(y, lag, segment, turn);
    if (segment == size && fit.hasTone())
    {
      found.strongest = 1 - fit.byFirstTone / fit.all;
      found.frequency = fit.tones[0].frequency / scale;
    }
    found.torus = run.isFlow() ? std::nullopt : circleOf(y, fit, byRepeating);
    found.torus = found.torus ? found.torus : torusOf(fit, byRepeating);
  }
  if (found.torus)
  {
    for (double& frequency : found.torus->frequencies)
    {
      frequency /= scale;
    }
    found.torus->segment *= std::lround(scale);
    found.torus->isTone = found.torus->isTone && !isKnownAsMap;
  }
  return found;
}

} // namespace ordinal
