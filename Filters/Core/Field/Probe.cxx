#include "Core/Field/Probe.h"

#include "Core/Field/Peaks.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

constexpr std::array coded{Behaviour::Undecided, Behaviour::Periodic,   Behaviour::Quasiperiodic,
                           Behaviour::Chaotic,   Behaviour::Stochastic, Behaviour::Steady,
                           Behaviour::Decaying,  Behaviour::Growing};
constexpr std::array codeWords{"unknown", "periodic", "quasi-periodic", "chaotic",
                               "noise",   "steady",   "decaying",       "growing"};

std::optional<Behaviour> behaviourToProbe(const Census& census, Behaviour flow)
{
  // Fewer places than this share of those that move can be misjudged ones.
  constexpr double fair = 0.02;
  if (flow == Behaviour::Steady || flow == Behaviour::Decaying)
  {
    return std::nullopt;
  }
  if (regimeOf(flow) < Regime::Stochastic && census.of(flow) > 0)
  {
    return flow;
  }
  for (const Behaviour one : {Behaviour::Chaotic, Behaviour::Quasiperiodic, Behaviour::Periodic,
                              Behaviour::Growing, Behaviour::Undecided})
  {
    const double share = one == Behaviour::Undecided ? 0.5 : fair;
    if (static_cast<double>(census.of(one)) > share * static_cast<double>(census.moving()))
    {
      return one;
    }
  }
  return std::nullopt;
}

} // namespace

int codeOf(Behaviour behaviour)
{
  const auto* found = std::find(coded.begin(), coded.end(), behaviour);
  return found == coded.end() ? 0 : static_cast<int>(found - coded.begin());
}

void Census::add(const Place& place)
{
  byCode[codeOf(place.behaviour)] += place.windows > 0 ? 1 : 0;
}

void Census::add(const Census& other)
{
  std::transform(byCode.begin(), byCode.end(), other.byCode.begin(), byCode.begin(), std::plus());
}

Index Census::all() const
{
  return std::accumulate(byCode.begin(), byCode.end(), Index{0});
}

ProbeChoice::ProbeChoice(const Census& census, const Surroundings& around)
    : wanted_(behaviourToProbe(census, around.verdict.behaviour)), period_(around.verdict.period),
      range_(around.range)
{
}

std::optional<std::tuple<int, double>> ProbeChoice::demeritOf(const Place& place) const
{
  // Beside the largest range. A fainter motion may be much the solver's error.
  constexpr double faint = 0.1;
  if (place.behaviour != wanted_ || place.returns == 0)
  {
    return std::nullopt;
  }
  const bool isCurve = isFinite(place.obscurity);
  const int rank = (place.settledAmplitude < faint * range_ ? 4 : 0) +
                   (period_ > 0 && place.period != period_ ? 2 : 0) + (isCurve ? 0 : 1);
  return std::tuple(rank, isCurve ? place.obscurity : -place.settledAmplitude);
}

std::string headlineOf(const Surroundings& around, const Census& census, const std::string& array)
{
  const FlowVerdict& verdict = around.verdict;
  // The modes of places that have nothing to do with each other are no state of anything.
  Index commonest = 0;
  for (const Behaviour one : coded)
  {
    commonest = std::max(
        commonest, one == Behaviour::Steady || one == Behaviour::Undecided ? 0 : census.of(one));
  }
  const bool isMixed = 3 * commonest < 2 * (census.moving() - census.of(Behaviour::Undecided));
  std::string what =
      verdict.behaviour == Behaviour::NoisyCycle ? "A noisy cycle" : nameOf(verdict.behaviour);
  if (verdict.behaviour == Behaviour::Periodic)
  {
    what += text(", period ", verdict.period, ": it repeats after ", rounded(verdict.duration, 4),
                 ", at frequency ", rounded(1 / verdict.duration, 4));
  }
  else if (verdict.behaviour == Behaviour::Quasiperiodic)
  {
    what = text("Quasi-periodic, at frequencies ", rounded(verdict.frequencies[0], 4), " and ",
                rounded(verdict.frequencies[1], 4));
  }
  else if (isFinite(around.cycle) && verdict.behaviour != Behaviour::Stochastic)
  {
    what += text(", around frequency ", rounded(1 / around.cycle, 2));
  }
  return isMixed ? text("The ", census.noun(), "s of ", array, " differ. Its leading modes: ", what)
                 : text("The whole of ", array, ": ", what);
}

std::string warningOn(const Census& census, const Surroundings& around, Span<const double> times)
{
  constexpr double many = 0.1;
  const Index steps = times.size() - around.settling.start;
  const double cycles = (times[times.size() - 1] - times[around.settling.start]) / around.cycle;
  const Index unknown = census.of(Behaviour::Undecided);
  const bool isOpen = static_cast<double>(unknown) > many * static_cast<double>(census.moving()) ||
                      around.verdict.behaviour == Behaviour::Undecided;
  constexpr auto fewestCycles = static_cast<double>(peaksForChaos);
  constexpr double fewestStepsPerCycle = 10;
  const double perCycle =
      isFinite(cycles) ? static_cast<double>(steps) / cycles : fewestStepsPerCycle;
  if (!isOpen ||
      (static_cast<double>(steps) >= fewestCycles * perCycle && perCycle >= fewestStepsPerCycle))
  {
    return "";
  }
  return text(
      "There are only ", steps, " time steps",
      around.settling.start > 0 ? " after the start-up" : "",
      isFinite(cycles) ? text(", or about ", rounded(cycles, 2), " cycles") : "", ", which leaves ",
      unknown > 0 ? text(unknown, " of ", census.all(), ' ', census.noun(), 's') : "the whole",
      " unknown. Save more cycles, with ten or more steps in each: a cycle needs about 6, "
      "and chaos about ",
      fewestCycles, '.');
}

std::string summaryOf(const Census& census)
{
  std::vector<int> codes(coded.size());
  std::iota(codes.begin(), codes.end(), 0);
  std::stable_sort(codes.begin(), codes.end(),
                   [&](int a, int b) { return census.byCode[a] > census.byCode[b]; });
  std::string shares;
  for (const int code : codes)
  {
    const double share =
        100 * static_cast<double>(census.byCode[code]) / static_cast<double>(census.all());
    if (share > 0)
    {
      shares += text(shares.empty() ? "" : ", ",
                     share < 0.1 ? "under 0.1" : text(std::floor(10 * share) / 10), "% ",
                     codeWords[code]);
    }
  }
  return shares.empty() ? text("No ", census.noun(), " has a history.")
                        : text("The ", census.noun(), "s are ", shares, '.');
}

std::string adviceOn(const Place& best, const std::string& where)
{
  if (isFinite(best.obscurity))
  {
    return text("The clearest map is at ", where, ": ", best.returns, " returns, scatter ",
                rounded(best.scatter, 2), ".");
  }
  if (best.period > 0)
  {
    return text("The strongest cycle is at ", where, ", with period ", best.period, ".");
  }
  return best.returns > 0 ? text("The strongest oscillation is at ", where, ".")
                          : "No point or cell has lasting dynamics for a probe to see.";
}

} // namespace ordinal
