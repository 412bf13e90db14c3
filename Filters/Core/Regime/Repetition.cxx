#include "Core/Regime/Repetition.h"

#include "Core/Signal/Autocorrelation.h"
#include "Core/Signal/Roughness.h"
#include "Core/Signal/Swings.h"
#include "Core/Signal/Tones.h"
#include "Plain/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

constexpr double longestTurn = 32;  // Cycles: five doublings. More are not resolved in a recording.
constexpr double fewestTurns = 2.4; // Ten cycles of period 4, to within a part of one.

/// With so many turns, chaos in their differences shows, as stretching or as order.
constexpr double turnsToBeSure = 32;

/// Interpolation alone leaves turns this far apart, in deviations of the signal.
constexpr double exactSize = 0.005;

/// The lags at which the signal is much like itself, the shortest first.
std::vector<double> lagsOf(const Run& run)
{
  // Noise of half the signal's deviation leaves 0.8, and a diffusing phase a little less.
  constexpr double least = 0.7;
  constexpr double belowTheBest = 0.25;
  const std::vector<double> r = Autocorrelation(run.size()).of(run.values);
  const auto longest = static_cast<Index>(
      std::min(static_cast<double>(run.size()) / fewestTurns, (longestTurn + 0.5) * run.cycle));
  std::vector<Index> peaks = peaksOfAutocorrelation(r, longest);
  if (!run.isFlow() && !peaks.empty())
  {
    // A map has no values in between, so all lags after the first dip count.
    const Index dip =
        std::find_if(r.begin(), r.end(), [](double one) { return one <= 0; }) - r.begin();
    peaks.resize(longest - dip);
    std::iota(peaks.begin(), peaks.end(), dip + 1);
  }
  Extremes heights;
  std::for_each(peaks.begin(), peaks.end(), [&](Index lag) { heights.add(r[lag]); });
  std::vector<double> lags;
  for (const Index lag : peaks)
  {
    const double bend = 2 * r[lag] - r[lag - 1] - r[lag + 1];
    if (r[lag] > std::max(least, heights.high - belowTheBest) &&
        (!run.isFlow() || r[lag] >= r[lag + 1]))
    {
      lags.push_back(static_cast<double>(lag) +
                     (run.isFlow() && bend > 0 ? (r[lag + 1] - r[lag - 1]) / (2 * bend) : 0));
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

/// Whether the longer turn shows an alternation that the shorter one hides.
bool beats(const Run& run, const Turns& longer, const Turns& shorter)
{
  // Few turns can alternate by chance, so there the alternation must show in each of them.
  constexpr double fewTurns = 12;
  // The errors of interpolation repeat in full where a turn is a whole number of values, and in
  // part in any longer one.
  const auto isWhole = [](const Turns& turns)
  { return std::abs(std::remainder(turns.length, 1)) * turns.count < 1; };
  const double aliasing = interpolationErrorOf(run, longer) * (isWhole(shorter)  ? 0
                                                               : isWhole(longer) ? 2
                                                                                 : 0.5);
  const double least =
      std::max({exactSize / 2, aliasing, longer.count < fewTurns ? longer.white : 0});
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

/// Whether differences that white noise does not explain can be put down to noise of another kind,
/// and not to chaos that the record is too short to show.
bool areLikelyRandom(const Turns& turns)
{
  // A system of few dimensions makes its turns differ in one or two ways, and leaves less.
  constexpr double manyWays = 0.4;
  // An instrument with noise has some that is not white, up to about so many times as much.
  constexpr double colouredPerWhite = 5;
  return turns.variety > manyWays || changesSlowly(turns) ||
         turns.excess < std::min(colouredPerWhite * turns.white, 4 * exactSize);
}

/// Whether the turns differ much, and have so few samples for each peak that interpolation would
/// hide any order in that. The samples of a true cycle still lie on one curve of its phase.
bool isUnresolved(const Run& run, const Turns& turns)
{
  constexpr double fewestPerPeak = 8;
  constexpr double much = 0.1;
  constexpr double asWell = 1.2;
  constexpr double turnsFolded = 64;
  const auto [low, high] = std::minmax_element(turns.shape.begin(), turns.shape.end());
  return run.isFlow() && turns.total > much &&
         std::min(run.cycle, 2 * turns.length / swingsOf(turns.shape, (*high - *low) / 16)) <
             fewestPerPeak &&
         std::sqrt(leftByCycle(run.middle(std::lround(turnsFolded * turns.length)).values,
                               1 / turns.length)) > asWell * std::hypot(turns.total, turns.gain);
}

Repetition::Kind kindOf(const Run& run, const Repetition& found)
{
  // Noise hides chaos as well as it hides order, so it excuses no more than this.
  constexpr double mostWhite = 0.5;
  constexpr double mostExcess = 0.2;
  // Among many long turns, one fits a short record of chaos or of a torus by chance.
  constexpr Index longestLikely = 8;
  const Turns& turns = found.turns;
  const bool isLikely = turns.parts <= longestLikely;
  // An error of height is one of timing on the slopes, which rise by `slope` in a cycle. Noise
  // tells most on gentle ones, and interpolation on steep ones.
  const auto isWithin = [&](double size, double slope)
  {
    return turns.excess <= size &&
           turns.jitter <= run.cycle * std::max(size / slope, exactSize / 2);
  };
  const double resolution = std::max(exactSize, interpolationErrorOf(run, turns));
  // Quantisation and an instrument's bandwidth make noise smoother than white.
  const double close = std::max(resolution, (isLikely ? 0.8 : 0.25) * turns.white);
  const bool isExcused = turns.excess <= mostExcess && turns.jitter <= mostJitter * turns.length &&
                         (turns.count >= turnsToBeSure || (isLikely && areLikelyRandom(turns)));
  // On a torus that is nearly locked, the cycles of a long turn slowly slip past one another.
  const bool slips =
      found.period > 2 && changesSlowly(turns) && turns.excess > std::max(close, 2 * turns.gain);
  return !(turns.white <= mostWhite && (isWithin(close, 2) || isExcused)) ||
                 isUnresolved(run, turns)
             ? Repetition::Loose
         : !isSteady(turns) || slips                            ? Repetition::Unsteady
         : found.isOrdered() && !isWithin(resolution, 2 * M_PI) ? Repetition::Ordered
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

/// Whether the tops of a closed curve are evenly spaced, or with a `sign` of -1 its bottoms. Each
/// stands in the middle of what lies near it in height, since on a plateau it could be anywhere.
bool areEvenlySpaced(const std::vector<double>& shape, const std::vector<Index>& extremes,
                     double sign, double near)
{
  constexpr double unevenness = 0.5; // By which the longest interval may exceed the shortest.
  const auto size = static_cast<Index>(shape.size());
  std::vector<double> places;
  for (const Index extreme : extremes)
  {
    const auto reach = [&](Index way)
    {
      Index k = 1;
      while (k < size && sign * (shape[extreme] - shape[(extreme + size + way * k) % size]) < near)
      {
        ++k;
      }
      return static_cast<double>(k);
    };
    places.push_back(static_cast<double>(extreme) + (reach(1) - reach(-1)) / 2);
  }
  Extremes intervals;
  for (std::size_t k = 0; k < places.size(); ++k)
  {
    intervals.add(places[k] - (k > 0 ? places[k - 1] : places.back() - static_cast<double>(size)));
  }
  return intervals.high <= (1 + unevenness) * intervals.low;
}

/// The peaks of a closed curve that stand out by more than `prominence`, if they are cycles: they
/// are evenly spaced, as are the troughs, and small ones all rise from near the bottom or all reach
/// near the top. Else 1.
std::size_t cyclesAmongPeaks(const std::vector<double>& shape, double prominence)
{
  // Once round, from the lowest point to the same again.
  const auto [lowest, highest] = std::minmax_element(shape.begin(), shape.end());
  std::vector<double> turn(lowest, shape.end());
  turn.insert(turn.end(), shape.begin(), lowest);
  std::vector<double> round = turn;
  round.push_back(*lowest);
  std::vector<Index> peaks;
  std::vector<Index> troughs{0};
  Extremes tops;
  Extremes bottoms;
  bottoms.add(*lowest);
  forEachSwing(round, prominence,
               [&](Index i, double sign)
               {
                 (sign > 0 ? tops : bottoms).add(round[i]);
                 (sign > 0 ? peaks : troughs).push_back(i);
               });
  // The highest ripple on a plateau has others nearly as high beside it.
  const bool standApart = swingsOf(round, prominence / 2) == swingsOf(round, prominence);
  const double spread = std::min(tops.high - tops.low, bottoms.high - bottoms.low);
  return areEvenlySpaced(turn, peaks, 1, prominence / 2) &&
                 areEvenlySpaced(turn, troughs, -1, prominence / 2) &&
                 (4 * prominence >= *highest - *lowest ||
                  (standApart && 3 * spread < *highest - *lowest))
             ? peaks.size()
             : 1;
}

} // namespace

Index cyclesInTurn(const std::vector<double>& shape, double noise)
{
  constexpr double noiseDeviations = 6;
  const auto [low, high] = std::minmax_element(shape.begin(), shape.end());
  const double least = std::max(exactSize * (*high - *low), noiseDeviations * noise);
  std::size_t count = 1;
  for (double prominence = (*high - *low) / 2; prominence > least; prominence /= 2)
  {
    count = std::max(count, cyclesAmongPeaks(shape, prominence));
  }
  return static_cast<Index>(count);
}

bool isSteady(const Turns& turns)
{
  // Narrow-band noise wanders in size by a half.
  constexpr double mostGain = 0.12;
  constexpr double mostLevel = 0.3;
  return turns.gain <= mostGain && turns.level <= mostLevel;
}

bool changesSlowly(const Turns& turns)
{
  constexpr double mostLost = 0.2;
  return turns.persistence > 1 - mostLost;
}

bool Repetition::isOrdered() const
{
  return pValue <= std::clamp(1 / turns.count, 0.003, 0.02);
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
