#include "Core/Regime/Repetition.h"

#include "Core/Regime/TurnOrder.h"
#include "Core/Signal/Fourier.h"
#include "Core/Signal/Roughness.h"
#include "Core/Signal/Swings.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

constexpr double longestTurn = 32;  // Cycles: five doublings. More are not resolved in a recording.
constexpr double fewestTurns = 2.4; // Ten cycles of period 4, to within a part of one.

/// Interpolation alone leaves turns this far apart, in deviations of the signal and in cycles.
constexpr double exactSize = 0.005;
constexpr double exactTiming = 0.003;

/// The lags at which the signal is much like itself, the shortest first.
std::vector<double> lagsOf(const Run& run)
{
  // Noise of half the signal's deviation leaves 0.8, and a diffusing phase a little less.
  constexpr double leastLikeness = 0.7;
  constexpr double belowTheBest = 0.25;
  const double mean = meanOf(run.values);
  std::vector<double> centred = run.values;
  std::for_each(centred.begin(), centred.end(), [&](double& value) { value -= mean; });
  const std::vector<double> sums = Fourier(fastSizeUpTo(2 * run.size() + 8)).lagSums(centred);
  const auto size = static_cast<double>(run.size());
  const auto likeness = [&](Index lag)
  { return sums[lag] / sums[0] * size / (size - static_cast<double>(lag)); };

  // Each is the highest between two dips below 0. A map has no values in between, so all count.
  const auto longest =
      static_cast<Index>(std::min(size / fewestTurns, (longestTurn + 0.5) * run.cycle));
  std::vector<Index> peaks;
  bool hasDipped = false;
  for (Index lag = 1; lag <= longest && lag + 1 < run.size(); ++lag)
  {
    const bool isPeak =
        likeness(lag) > leastLikeness &&
        (!run.isFlow() || likeness(lag) >= std::max(likeness(lag - 1), likeness(lag + 1)));
    if (isPeak && (hasDipped || (!run.isFlow() && !peaks.empty())))
    {
      peaks.push_back(lag);
    }
    else if (isPeak && !peaks.empty() && likeness(lag) > likeness(peaks.back()))
    {
      peaks.back() = lag;
    }
    hasDipped = !isPeak && (hasDipped || likeness(lag) < 0);
  }
  Extremes heights;
  std::for_each(peaks.begin(), peaks.end(), [&](Index lag) { heights.add(likeness(lag)); });
  std::vector<double> lags;
  for (const Index lag : peaks)
  {
    const double bend = 2 * likeness(lag) - likeness(lag - 1) - likeness(lag + 1);
    if (likeness(lag) > heights.high - belowTheBest)
    {
      lags.push_back(
          static_cast<double>(lag) +
          (run.isFlow() && bend > 0 ? (likeness(lag + 1) - likeness(lag - 1)) / (2 * bend) : 0));
    }
  }
  return lags;
}

/// How far interpolation can err on this signal, which is much where it has sharp edges.
double interpolationErrorOf(const Run& run, const Turns& turns)
{
  constexpr double shareOfRoughness = 0.6;
  constexpr double most = 0.25;
  constexpr double whiteAtMost = 1.2; // Times its estimate.
  const std::vector<double> sizes = roughnessOf(run.values, 1);
  const double edges = std::pow(meanOf(sizes), 2) + std::pow(deviationOf(sizes), 2) -
                       std::pow(whiteAtMost * turns.white, 2);
  return run.isFlow() && edges > 0 ? std::min(shareOfRoughness * std::sqrt(edges), most) : 0;
}

/// The least difference between turns that says something of the system.
double resolutionOf(const Run& run, const Turns& turns)
{
  return std::max(exactSize, interpolationErrorOf(run, turns));
}

/// Whether the longer turn shows an alternation that the shorter one hides.
bool beats(const Run& run, const Turns& longer, const Turns& shorter)
{
  // Few turns can alternate by chance, so there the alternation must show in each of them.
  constexpr double manyTurns = 12;
  // The errors of interpolation repeat in full where a turn is a whole number of values, and in
  // part in any longer one.
  const auto isWhole = [](const Turns& turns)
  { return std::abs(std::remainder(turns.length, 1)) * turns.count < 1; };
  const double aliasing = interpolationErrorOf(run, longer) * (isWhole(shorter)  ? 0
                                                               : isWhole(longer) ? 2
                                                                                 : 0.5);
  const double least =
      std::max({exactSize / 2, aliasing, longer.count < manyTurns ? longer.white : 0});
  return shorter.smooth > std::max((1 + 1 / std::sqrt(longer.count)) * longer.smooth,
                                   std::hypot(longer.smooth, least));
}

/// Whether these turns leave nothing for longer ones to explain, or only what a large change of
/// size does.
bool isLastWord(const Turns& turns)
{
  constexpr double slight = 0.1;
  return turns.smooth < (isSteady(turns) ? exactSize / 2 : slight);
}

/// How far the turns may differ, in height and in length, for noise to be the likely cause.
struct Allowance
{
  double excess;
  double jitter;
};

/// What white noise and interpolation explain.
Allowance explained(const Run& run, double size)
{
  // An error of height is one of timing on the slopes, which rise by about 2 pi in a cycle.
  return {size, run.cycle * std::max(exactTiming, size / (2 * M_PI))};
}

/// With so many turns, chaos in their differences shows for certain.
constexpr double turnsToBeSure = 50;

/// What is put down to noise of other kinds. It grows with the number of turns in which chaos could
/// have shown.
Allowance trusted(const Turns& turns, Index period)
{
  constexpr double least = 0.02;
  constexpr double perTurn = 0.002;
  constexpr double most = 0.15;
  constexpr double jitter = 0.08; // Of a turn.
  // Among many long turns, one fits a short record of chaos or of a torus by chance.
  constexpr Index longestLikely = 6;
  // Random forcing leaves a signal rough. Differences this far above that are likely to be chaos.
  constexpr double mostOverWhite = 100;
  const bool isLikely = period <= longestLikely && turns.excess < mostOverWhite * turns.white;
  return isLikely || turns.count >= turnsToBeSure
             ? Allowance{std::clamp(perTurn * turns.count, least, most), jitter * turns.length}
             : Allowance{0, 0};
}

Repetition::Kind kindOf(const Run& run, const Repetition& found)
{
  // Noise hides chaos as well as it hides order, so it excuses no more than this.
  constexpr double mostWhite = 0.5;
  const Turns& turns = found.turns;
  // Quantisation and an instrument's bandwidth make noise smoother than white, which is allowed for
  // unless the turn is so long that it may fit by chance.
  const double besideWhite = found.period <= 8 ? 0.8 : 0.25;
  // Few turns need a lenient test, and many would often fail one by chance.
  const double significant = turns.count < turnsToBeSure ? 0.02 : 0.003;

  const Allowance exact = explained(run, resolutionOf(run, turns));
  const Allowance close = explained(run, std::max(exact.excess, besideWhite * turns.white));
  const Allowance more = trusted(turns, found.period);
  if (!(turns.white <= mostWhite && turns.excess <= std::max(close.excess, more.excess) &&
        turns.jitter <= std::max(close.jitter, more.jitter)))
  {
    return Repetition::Loose;
  }
  // On a torus that is nearly locked, the cycles of a long turn slowly slip past one another.
  constexpr double persistent = 0.8;
  const bool slips = found.period > 2 && turns.persistence > persistent &&
                     turns.excess > std::max(close.excess, 2 * turns.gain);
  if (!isSteady(turns) || slips)
  {
    return Repetition::Unsteady;
  }
  return found.pValue <= significant && (turns.excess > exact.excess || turns.jitter > exact.jitter)
             ? Repetition::Ordered
             : Repetition::Periodic;
}

/// The part of a run from where it is most like the first turn of another.
Run inStepWith(const Run& first, const Run& run, double length)
{
  const auto size = static_cast<Index>(std::ceil(length));
  const auto turnAt = [&](const Run& of, Index start)
  { return Eigen::Map<const Eigen::VectorXd>(&of.values[start], size); };
  Eigen::VectorXd distances(size);
  for (Index start = 0; start < size; ++start)
  {
    distances[start] = (turnAt(run, start) - turnAt(first, 0)).squaredNorm();
  }
  Index best = 0;
  distances.minCoeff(&best);
  return run.part({best, run.size()});
}

/// The peaks of a closed curve that stand out by more than `prominence`, as places after its
/// lowest.
std::vector<double> peaksAround(const std::vector<double>& shape, double prominence)
{
  // Once round, from the lowest point to the same again.
  const auto lowest = std::min_element(shape.begin(), shape.end());
  std::vector<double> round(lowest, shape.end());
  round.insert(round.end(), shape.begin(), lowest + 1);
  std::vector<double> peaks;
  forEachSwing(round, prominence,
               [&](Index i, double sign)
               { peaks.insert(peaks.end(), sign > 0 ? 1 : 0, static_cast<double>(i)); });
  return peaks;
}

} // namespace

bool isSteady(const Turns& turns)
{
  // Narrow-band noise wanders in size by a half.
  constexpr double mostGain = 0.12;
  constexpr double mostLevel = 0.3;
  return turns.gain <= mostGain && turns.level <= mostLevel;
}

Index cyclesInTurn(const std::vector<double>& shape, double noise)
{
  // As shares of the range.
  constexpr double large = 0.3;
  constexpr double smallest = 0.005;
  constexpr double evenWithin = 1.5; // The longest interval over the shortest.
  constexpr double noiseDeviations = 6;
  const auto [low, high] = std::minmax_element(shape.begin(), shape.end());
  const double range = *high - *low;
  const double least = std::max(smallest * range, noiseDeviations * noise);
  std::size_t count = peaksAround(shape, std::max(large * range, least)).size();
  for (double prominence = large * range / 2; prominence > least; prominence /= 2)
  {
    const std::vector<double> peaks = peaksAround(shape, prominence);
    Extremes intervals;
    intervals.add(peaks.front() + static_cast<double>(shape.size()) - peaks.back());
    for (std::size_t k = 1; k < peaks.size(); ++k)
    {
      intervals.add(peaks[k] - peaks[k - 1]);
    }
    count = intervals.high <= evenWithin * intervals.low ? peaks.size() : count;
  }
  return std::max<Index>(static_cast<Index>(count), 1);
}

std::optional<Repetition> repetitionOf(Span<const Run> runs, int seed)
{
  const Run& run = runs[0];
  // Eight of the longest turns are enough to choose among lengths.
  const Run some = run.middle(static_cast<Index>(8 * longestTurn * run.cycle));
  const std::vector<double> lags = lagsOf(some);
  if (lags.empty())
  {
    return std::nullopt;
  }
  // Lengths can be compared only if their knots are equally far apart.
  const double part = lags[0] / std::max(std::round(lags[0] / run.cycle), 1.0);
  double guess = lags[0];
  Turns best = turnsOf(some, guess, part);
  for (std::size_t k = 1; k < lags.size() && !isLastWord(best); ++k)
  {
    if (Turns turns = turnsOf(some, lags[k], part); beats(some, turns, best))
    {
      best = std::move(turns);
      guess = lags[k];
    }
  }
  Repetition found;
  guess = some.size() == run.size() ? guess : best.length;
  found.turns = some.size() == run.size() ? std::move(best) : turnsOf(run, guess, part);
  const Turns& turns = found.turns;
  found.period = run.isFlow()
                     ? cyclesInTurn(turns.shape, std::max(turns.white / std::sqrt(turns.count),
                                                          interpolationErrorOf(run, turns) / 2))
                     : turns.parts;
  for (Index k = 1; k < runs.size() && static_cast<double>(runs[k].size()) >= turnsToTell * guess;
       ++k)
  {
    found.turns.pool(turnsOf(inStepWith(run, runs[k], guess), guess, part));
  }
  found.pValue = pValueOfOrder(turns, seed);
  found.kind = kindOf(run, found);
  return found;
}

} // namespace ordinal
