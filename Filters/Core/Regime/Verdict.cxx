#include "Core/Regime/Verdict.h"

#include "Core/Forecast/Laws.h"
#include "Core/Forecast/Regular.h"
#include "Core/Regime/Trend.h"
#include "Core/Signal/Roughness.h"

#include <numeric>

namespace ordinal
{
namespace
{

/// Whether the interval still lies above 0 once it is widened for so many `tries`, by Bonferroni's
/// rule. The normal quantile is that of a Gaussian tail, which errs on the wide side.
bool standsOutAmong(const Exponent& exponent, int tries)
{
  constexpr double quantile = 1.96;
  const double widening = std::sqrt(1 + 2 * std::log(tries) / (quantile * quantile));
  return exponent.value > widening * (exponent.value - exponent.lower);
}

/// Tests the explanations in turn, the most specific first.
class Judge
{
public:
  Judge(const Specimen& specimen, const Exponent& exponent, const SurrogateSettings& settings,
        const Work& work)
      : specimen_(specimen), settings_(settings), work_(work)
  {
    verdict.exponent = exponent;
    verdict.growth = growthOf(specimen.states.values);
  }

  Behaviour behaviour();

  /// The same, unless it claims a regime whose own model loses to one that stretches.
  Behaviour contested(Behaviour found);

  Verdict verdict;

private:
  const Run& run() const { return specimen_.runs[0]; }
  bool repeats() const { return verdict.repetition && verdict.repetition->isPeriodic(); }

  bool isLoop();
  bool isTorus();
  bool tonesLast() const;
  bool partsDiffer() const;
  bool isCycle();
  void leaveOutSettling();
  std::optional<Behaviour> trend() const;
  SurrogateTest testAtBothScales() const;
  Behaviour irregular();
  bool isRegular() const;
  bool isCycleByChance(bool isLong);

  Behaviour undecided(Doubt doubt)
  {
    verdict.doubt = doubt;
    return Behaviour::Undecided;
  }

  const Specimen& specimen_;
  const SurrogateSettings& settings_;
  const Work& work_;
};

Behaviour Judge::behaviour()
{
  const bool isAtRest = specimen_.profile.comesToRest;
  if (specimen_.runs.empty())
  {
    verdict.doubt = Doubt::NoOscillation;
    return isAtRest            ? Behaviour::Decaying
           : specimen_.isFixed ? Behaviour::Steady
                               : trend().value_or(Behaviour::Undecided);
  }
  verdict.cycles = specimen_.cycles();
  verdict.repetition = repetitionOf(specimen_.runs, settings_.seed);
  if (isLoop())
  {
    return Behaviour::Periodic;
  }
  if (specimen_.profile.keepsChanging)
  {
    return trend().value_or(Behaviour::Changing);
  }
  if (verdict.exponent.stretches())
  {
    if (!standsOutAmong(verdict.exponent, settings_.systems))
    {
      return undecided(Doubt::AmongMany);
    }
    verdict.surrogates = testSurrogates(specimen_, settings_, work_);
    // The test is by neighbours, which run out where a law may still hold.
    return verdict.surrogates->rejects() || verdict.exponent.hasSkill()
               ? Behaviour::Chaotic
               : undecided(Doubt::LikeSurrogates);
  }
  // Close tones can mimic a size that goes one way.
  const bool hasTones = verdict.growth == 1 && isTorus();
  if (hasTones && tonesLast())
  {
    return verdict.period > 0 ? Behaviour::Periodic : Behaviour::Quasiperiodic;
  }
  if (hasTones || partsDiffer())
  {
    verdict.doubt = Doubt::PartsDiffer;
    return Behaviour::Changing;
  }
  if (isCycle())
  {
    return Behaviour::Periodic;
  }
  if (isAtRest)
  {
    verdict.doubt = Doubt::NoOscillation;
    return Behaviour::Decaying;
  }
  const auto changing = trend();
  return changing ? *changing : irregular();
}

Behaviour Judge::contested(Behaviour found)
{
  // In nats a cycle. Local fits find less on cycles and tori, unless noise misleads them.
  constexpr double leastRate = 0.1;
  // In more, chaos that a law can forecast is shown by the tests before.
  constexpr double mostCycles = 150;
  const Exponent& fitted = verdict.exponent;
  // What stretched by more could not repeat for a few cycles, so that is the work of jumps.
  constexpr double mostWhileRepeating = 1;
  if (regimeOf(found) == Regime::Undecided || found == Behaviour::Chaotic || verdict.isLoop ||
      verdict.cycles > mostCycles)
  {
    return found;
  }
  const double rate = std::fmax(fitted.value, fitted.refuted) * run().cycle * run().timePerValue;
  if (!(rate > leastRate) || (repeats() && rate > mostWhileRepeating))
  {
    return found;
  }
  const Eigen::Map<const Eigen::VectorXd> x(run().values.data(), run().size());
  const Observed observed{x, x, run().cycle};
  const Examination examination(observed, std::lround(2 * std::max(run().cycle, 2.0)), work_);
  double own = repeats() ? verdict.repetition->turns.total : missing;
  // No law forecasts better than the noise allows.
  const double floor = run().isFlow() ? usualRoughnessOf(run().values) : 0;
  for (const Contender& contender : {toneContenderFor(observed), linearContenderFor(observed)})
  {
    own = isSkilful(floor / own) || !isFinite(own)
              ? std::fmin(own, examination.errorOf(contender.fit(examination.known())))
              : own;
  }
  const auto law =
      isSkilful(floor / own) ? localContenderFor(observed, missing, examination) : std::nullopt;
  if (!law || !isSkilful(law->error / own))
  {
    return found;
  }
  Verdict open;
  open.cycles = verdict.cycles;
  open.exponent = verdict.exponent;
  open.surrogates = verdict.surrogates;
  open.passesFor = found;
  verdict = open;
  return undecided(Doubt::LawDoesBetter);
}

bool Judge::isLoop()
{
  const double loop = specimen_.profile.loop;
  // A cycle that is no whole number of samples long has a loop of several turns, and a torus nearly
  // has one.
  verdict.isLoop = loop > 0 && !repeats() && (specimen_.profile.loopError == 0 || !isTorus());
  if (verdict.isLoop)
  {
    verdict.duration = loop * specimen_.timePerSample;
    verdict.period = std::max<Index>(
        std::lround(loop / (run().isFlow() ? specimen_.profile.wholeCycle() : 1)), 1);
  }
  return verdict.isLoop;
}

bool Judge::isTorus()
{
  verdict.lines = linesOf(run(), verdict.repetition, specimen_.profile.isKnownAsMap());
  const auto& torus = verdict.lines.torus;
  if (torus && torus->isTone)
  {
    verdict.period = 1;
    verdict.duration = run().timePerValue / torus->frequencies[1];
  }
  else if (torus)
  {
    std::transform(torus->frequencies.begin(), torus->frequencies.end(),
                   verdict.frequencies.begin(),
                   [&](double frequency) { return frequency / run().timePerValue; });
    verdict.rotationNumber = torus->rotationNumber();
  }
  return torus.has_value();
}

/// Whether the other stretches of a long record are made of steady tones too.
bool Judge::tonesLast() const
{
  const std::vector<Run>& runs = specimen_.runs;
  for (std::size_t k = 1; k < std::min(runs.size(), specimen_.states.blocks.size()); ++k)
  {
    if (2 * runs[k].size() > run().size() &&
        !linesOf(runs[k], std::nullopt, specimen_.profile.isKnownAsMap()).torus)
    {
      return false;
    }
  }
  return true;
}

/// Whether the longest run is periodic, and one of the next few is not, or is so in another way. It
/// is asked of each alone, as turns of the wrong length can be made to fit.
bool Judge::partsDiffer() const
{
  constexpr std::size_t most = 8;
  const std::vector<Run>& runs = specimen_.runs;
  const auto first =
      runs.size() > 1 ? repetitionOf({runs.data(), 1}, settings_.seed) : std::nullopt;
  if (!first || !first->isPeriodic())
  {
    return false;
  }
  const double fewest =
      std::max(turnsToTell * first->turns.length, static_cast<double>(run().size()) / 4);
  for (std::size_t k = 1;
       k < std::min(runs.size(), most) && static_cast<double>(runs[k].size()) >= fewest; ++k)
  {
    const auto other = repetitionOf({&runs[k], 1}, settings_.seed);
    if (!other || std::abs(other->turns.length / first->turns.length - 1) > mostJitter ||
        other->kind == Repetition::Loose)
    {
      return true;
    }
  }
  return false;
}

bool Judge::isCycle()
{
  leaveOutSettling();
  if (repeats())
  {
    verdict.duration = verdict.repetition->turns.length * run().timePerValue;
    verdict.period = verdict.repetition->period;
  }
  return repeats();
}

/// The way to a cycle can be too like the cycle for conditioning to tell them apart. So a long run
/// that nearly repeats is tried again on its second half, which must differ far less than the
/// whole.
void Judge::leaveOutSettling()
{
  constexpr double farLess = 1.0 / 3; // An even drift leaves a half.
  constexpr double fewestCycles = 40; // Half of fewer can repeat by chance.
  auto& whole = verdict.repetition;
  if (specimen_.runs.size() > 1 || !whole || whole->isPeriodic() ||
      whole->kind == Repetition::Loose || run().cycles() < fewestCycles)
  {
    return;
  }
  const auto unrest = [](const Turns& turns)
  { return std::hypot(turns.excess, turns.gain, turns.level); };
  const Run half = run().part({run().size() / 2, run().size()});
  auto later = repetitionOf({&half, 1}, settings_.seed);
  if (later && later->isPeriodic() && unrest(later->turns) < farLess * unrest(whole->turns))
  {
    whole = std::move(later);
    verdict.settling = run().size() / 2;
  }
}

/// Several states in turn have the spectrum of a noise, and are none.
std::optional<Behaviour> Judge::trend() const
{
  if (verdict.growth != 1)
  {
    return verdict.growth < 1 ? Behaviour::Decaying : Behaviour::Growing;
  }
  // Where the size stays and the slopes grow, the pace does.
  std::vector<double> slopes = specimen_.states.values;
  std::adjacent_difference(slopes.begin(), slopes.end(), slopes.begin());
  // The first is a value, and no difference.
  std::fill_n(slopes.begin(), slopes.empty() ? 0 : 1, missing);
  const bool drifts = (verdict.repetition && verdict.repetition->kind == Repetition::Unsteady) ||
                      (verdict.cycles > 0 && run().isFlow() && growthOf(slopes) != 1);
  return drifts || specimen_.profile.keepsChanging ? std::optional(Behaviour::Changing)
                                                   : std::nullopt;
}

/// Whether a plot of it shows a cycle that goes on. Surrogates cannot tell that from noise, since
/// they keep its line. Narrow-band noise has cycles too, but their size wanders by a half, and
/// they have no shape of several peaks that lasts.
bool Judge::isRegular() const
{
  constexpr double plainLine = 0.1; // Of the variance.
  const auto& repetition = verdict.repetition;
  return verdict.lines.strongest > plainLine ||
         (repetition && (isSteady(repetition->turns) ||
                         (specimen_.profile.pitch > 0 && changesSlowly(repetition->turns))));
}

/// Whether a signal that is no linear noise is a cycle with random timing or choices. Jumps show
/// that at once. Otherwise it must have pulses, a pitch or a steady cycle, and be long enough for
/// a map to have won if there were one.
bool Judge::isCycleByChance(bool isLong)
{
  if (!verdict.nulls)
  {
    constexpr double usualRate = 0.25; // Of chaos, in nats a cycle.
    verdict.nulls = nullModelsOf(specimen_.states, usualRate / (run().cycle * run().timePerValue));
  }
  const NullModels& nulls = *verdict.nulls;
  return (run().isFlow() && nulls.leaps()) ||
         (isLong && nulls.objection() != Cause::None &&
          (specimen_.profile.pulses ||
           (run().isFlow() && specimen_.profile.pitch > 0 && nulls.stayTogether()) ||
           (isRegular() && (nulls.showsChance() || verdict.cyclePValue() > surrogateLevel))));
}

/// What passes for heavy noise on a flow may be motion that is sampled too slowly, and that only a
/// forecast from sample to sample can find.
SurrogateTest Judge::testAtBothScales() const
{
  constexpr double heavy = 0.4; // Of the deviation.
  SurrogateTest ofCycles = testSurrogates(specimen_, settings_, work_);
  const Profile& profile = specimen_.profile;
  if (ofCycles.rejects() || !run().isFlow() || isRegular() ||
      profile.cleaning.noise < heavy * profile.deviation)
  {
    return ofCycles;
  }
  Specimen asMap = specimen_;
  asMap.runs = asMap.fineRuns;
  std::for_each(asMap.runs.begin(), asMap.runs.end(), [](Run& one) { one.cycle = 1; });
  SurrogateTest ofSamples = testSurrogates(asMap, settings_, work_);
  return ofSamples.rejects() ? ofSamples : ofCycles;
}

/// For a signal that is steady, and is neither chaotic, periodic nor quasi-periodic.
Behaviour Judge::irregular()
{
  // With fewer, chaos often fails to beat its surrogates, so failing says little.
  constexpr double fewestCyclesForChance = 60;
  constexpr double fewestIterationsForChance = 200;
  const auto& repetition = verdict.repetition;
  if (repetition && repetition->kind == Repetition::Ordered)
  {
    return undecided(Doubt::NarrowBands);
  }
  if (verdict.cycles < fewestCyclesForChaos)
  {
    return undecided(Doubt::FewCycles);
  }
  verdict.surrogates = testAtBothScales();
  const bool isLong =
      verdict.cycles >= (run().isFlow() ? fewestCyclesForChance : fewestIterationsForChance);
  if (verdict.surrogates->rejects())
  {
    return isCycleByChance(isLong) ? Behaviour::NoisyCycle : undecided(Doubt::NoStretching);
  }
  return !isLong                                 ? undecided(Doubt::FewCycles)
         : !isRegular()                          ? Behaviour::Stochastic
         : repetition && repetition->isOrdered() ? undecided(Doubt::NarrowBands)
                                                 : Behaviour::NoisyCycle;
}

} // namespace

Verdict judgeRegime(const Specimen& specimen, const Exponent& exponent,
                    const SurrogateSettings& settings, const Work& work)
{
  Judge judge(specimen, exponent, settings, work);
  Verdict& verdict = judge.verdict;
  verdict.behaviour = judge.contested(judge.behaviour());
  verdict.regime = regimeOf(verdict.behaviour);
  const bool isPeriodic = verdict.regime == Regime::Periodic;
  if (isPeriodic || verdict.regime == Regime::Quasiperiodic)
  {
    verdict.exponent = {0, 0, 0, isPeriodic ? Cause::Periodic : Cause::Quasiperiodic,
                        Estimator::Regime};
  }
  return std::move(verdict);
}

} // namespace ordinal
