#include "Core/Dynamics/NullModels.h"

#include "Core/Dynamics/MeanError.h"
#include "Core/Embedding/Divergence.h"
#include "Core/Signal/Autocorrelation.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// Sums of errors, over the places at which both of two forecasts could be made.
struct Match
{
  double own = 0;
  double ofNull = 0;

  void add(double ownError, double nullError)
  {
    own += isFinite(ownError + nullError) ? ownError : 0;
    ofNull += isFinite(ownError + nullError) ? nullError : 0;
  }
};

/// The mean error of forecasting the states from `time` by those from `other`, at every `step`-th
/// of the `leads`, as far as both go on; NaN where they do not.
double errorOf(const StateSpace& space, Index time, double other, Range leads, Index step)
{
  std::vector<double> errors;
  for (Index lead = leads.begin; lead < leads.end; lead += step)
  {
    const double later = other + static_cast<double>(lead);
    if (space.holds(other, later) &&
        space.holds(static_cast<double>(time), static_cast<double>(time + lead)))
    {
      errors.push_back((space.at(later) - space[time + lead]).norm());
    }
  }
  return meanOf(errors);
}

/// How far apart noise alone puts two neighbours: the usual error of the nearest, a step after they
/// were chosen for being near.
double blurOf(const StateSpace& space, const NeighbourFinder& finder, Span<const Index> probes,
              Index step)
{
  std::vector<double> errors;
  for (const Index i : probes)
  {
    const std::vector<Neighbour> neighbours = finder.near(i, 2);
    errors.push_back(
        neighbours.empty() ? missing : errorOf(space, i, neighbours[0].time, {step, step + 1}, 1));
  }
  return medianOf(finiteOf(errors));
}

} // namespace

bool NullModels::leaps() const
{
  // Chaos seldom grows a separation twentyfold in a cycle and a half, and a jump does so by far.
  constexpr double suddenLeap = 28;
  return leap > suddenLeap;
}

bool NullModels::stayTogether() const
{
  // Noise that kicks a stable cycle separates its neighbours by less.
  constexpr double leastDivergence = 0.9;
  return divergence < leastDivergence;
}

Cause NullModels::objection() const
{
  // Among n cycles of chaos in d dimensions, the nearest neighbour is n^(-1/d) as far as any. What
  // gains less from its length than this many dimensions would is taken to be driven by chance.
  constexpr double mostDimensions = 7;
  // A cycle that drifts is forecast by its recent neighbours too, so they earn the map nothing.
  const double mostOverRepeating =
      std::max(std::pow(cycles, -1 / mostDimensions), 1.0 / 3) * std::min(1.1 - recent, 1.0);
  return !isFinite(divergence + leastSaved + overRepeating) ? Cause::FewNeighbours
         : stayTogether()                                   ? Cause::NoDivergence
         : showsChance()                                    ? Cause::DivergesByChance
         : overRepeating > mostOverRepeating                ? Cause::LikeRepetition
                                                            : Cause::None;
}

NullModels nullModelsOf(const Record& record, double rate)
{
  // Twentyfold is plainly more than noise separates them, and within the size of most attractors.
  constexpr double natsFollowed = 3;
  constexpr double mostCyclesFollowed = 60;
  constexpr Index fewestCandidates = 48; // Enough for a neighbour twice as far as the nearest.

  if (record.cycles() < fewestCyclesForChaos)
  {
    return {};
  }
  const StateSpace space = StateSpace::over(record);
  const Index window = space.window();
  const Index step = record.step();
  const auto cycle = static_cast<Index>(record.cycle);
  const NeighbourFinder finder(space, record.cycle, window);
  const Index followed = std::lround(
      std::max(std::fmin(natsFollowed / std::abs(rate * record.timePerValue),
                         std::min(mostCyclesFollowed, record.cycles() / 4) * record.cycle),
               2 * record.cycle));
  // They begin where the windows no longer share the samples that made them near.
  const Range leads{window, window + std::max(followed / 3, step) + 1};
  std::vector<Span<const double>> signals{record.values};
  signals.insert(signals.end(), record.others.begin(), record.others.end());
  const Index lag = likestLagOf(signals, std::lround(record.cycle) * 3 / 4 + 1);

  const std::vector<Index> probes =
      space.probes(window, std::min<Index>(probesOfStates, space.count() / step * 2));
  const Index candidates = std::max(static_cast<Index>(record.cycles() / 16), fewestCandidates);
  const auto mostNear = static_cast<std::size_t>(record.cycles() / 512);
  const double blur = blurOf(space, finder, probes, step);

  Match repeating;
  Match leaps;
  Match recent;
  std::vector<double> savings;
  std::vector<double> fartherErrors;
  for (const Index i : probes)
  {
    const std::vector<Neighbour> neighbours = finder.near(i, candidates);
    if (neighbours.empty())
    {
      continue;
    }
    const Neighbour& nearest = neighbours[0];
    const auto at = [&](double other, Index lead) {
      return errorOf(space, i, other, {lead, lead + 1}, 1);
    };
    repeating.add(at(nearest.time, cycle),
                  at(static_cast<double>(i < lag ? i + lag : i - lag), cycle));
    leaps.add(at(nearest.time, static_cast<Index>(StateSpace::shortest.cycles * record.cycle)),
              nearest.distance);
    recent.add(20 * std::abs(nearest.time - static_cast<double>(i)) <
                       static_cast<double>(space.count())
                   ? 1
                   : 0,
               1);
    // Of the neighbours within the noise, none is truly the nearer. But the blur holds some of the
    // system's own divergence too, so it may make only a small share of the cycles count as near.
    const double near = std::clamp(std::fmax(blur, 0), nearest.distance,
                                   neighbours[std::min(mostNear, neighbours.size() - 1)].distance);
    std::vector<double> farther;
    for (const Neighbour& neighbour : neighbours)
    {
      if (neighbour.distance >= 2 * near && neighbour.distance <= 4 * near && farther.size() < 3)
      {
        farther.push_back(errorOf(space, i, neighbour.time, leads, step));
      }
    }
    const double fartherError = meanOf(finiteOf(farther));
    if (const double saving = fartherError - errorOf(space, i, nearest.time, leads, step);
        isFinite(saving))
    {
      savings.push_back(saving);
      fartherErrors.push_back(fartherError);
    }
  }

  NullModels nulls;
  nulls.overRepeating = repeating.own / repeating.ofNull;
  nulls.recent = recent.own / recent.ofNull;
  nulls.cycles = record.cycles();
  nulls.leap = leaps.own / leaps.ofNull;
  nulls.divergence = medianOf(divergencesOf(space, finder, step, window, window + followed));
  if (static_cast<Index>(savings.size()) >= fewestToVary)
  {
    nulls.saved = meanOf(savings) / meanOf(fartherErrors);
    // The error of a ratio is that of what it leaves.
    for (std::size_t k = 0; k < savings.size(); ++k)
    {
      savings[k] -= nulls.saved * fartherErrors[k];
    }
    nulls.leastSaved = nulls.saved - marginOf(slowVariationOf(savings)) / meanOf(fartherErrors);
  }
  return nulls;
}

} // namespace ordinal
