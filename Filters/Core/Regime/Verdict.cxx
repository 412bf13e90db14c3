#include "Core/Regime/Verdict.h"

namespace ordinal
{
namespace
{

/// With fewer cycles or iterations, chaos often fails to beat its surrogates, so failing says
/// little.
constexpr double fewestCyclesForNoise = 60;
constexpr double fewestIterationsForNoise = 200;

/// With fewer, there is no exponent either, and nothing to test.
constexpr double fewestCyclesToTest = 30;

/// Whether the longest run is periodic, and one of the next few is not, or is so in another way. It
/// is asked of each alone, as turns of the wrong length can be made to fit.
bool partsDiffer(const Specimen& specimen, int seed)
{
  constexpr std::size_t most = 8;
  constexpr double shortest = 0.25; // Of the longest run.
  constexpr double alike = 0.1;     // Of the length of a turn.
  const std::vector<Run>& runs = specimen.runs;
  const auto first = runs.size() > 1 ? repetitionOf({runs.data(), 1}, seed) : std::nullopt;
  if (!first || !first->isPeriodic())
  {
    return false;
  }
  const double fewest =
      std::max(turnsToTell * first->turns.length, shortest * static_cast<double>(runs[0].size()));
  for (std::size_t k = 1;
       k < std::min(runs.size(), most) && static_cast<double>(runs[k].size()) >= fewest; ++k)
  {
    const auto other = repetitionOf({&runs[k], 1}, seed);
    if (!other || std::abs(other->turns.length / first->turns.length - 1) > alike ||
        other->kind == Repetition::Loose)
    {
      return true;
    }
  }
  return false;
}

/// A torus passes for a cycle where its second oscillation is weak, slow or nearly locked. And a
/// long cycle, or one whose gain wanders a little, passes for a torus.
bool isRatherTorus(const Verdict& verdict)
{
  constexpr double plainModulation = 0.05;
  constexpr double slipPerSegment = 0.2; // Of a cycle. A frequency is known to within less.
  const auto& torus = verdict.lines.torus;
  if (!torus || !verdict.repetition || !verdict.repetition->isPeriodic())
  {
    return torus.has_value();
  }
  const Turns& turns = verdict.repetition->turns;
  const auto [first, second] = torus->frequencies;
  const double slip =
      std::abs(std::remainder(second / first * std::round(first * turns.length), 1));
  return slip * static_cast<double>(torus->segment) / turns.length > slipPerSegment &&
         (turns.excess > turns.gain || turns.gain > plainModulation);
}

/// Shuffled turns count only where there are enough of them to be rejected for certain.
bool turnsAreInOrder(const std::optional<Repetition>& repetition)
{
  constexpr std::size_t fewestTurns = 20;
  return !repetition || repetition->turns.lengths.size() < fewestTurns ||
         repetition->pValue <= surrogateLevel;
}

/// Of a signal that is neither chaotic, periodic nor quasi-periodic, as far as it shows.
Doubt doubtBeforeSurrogates(const Verdict& verdict)
{
  const auto kind = verdict.repetition ? verdict.repetition->kind : Repetition::Loose;
  return kind == Repetition::Unsteady          ? Doubt::Unsteady
         : kind == Repetition::Ordered         ? Doubt::NarrowBands
         : verdict.cycles < fewestCyclesToTest ? Doubt::FewCycles
                                               : Doubt::None;
}

Doubt doubtAfterSurrogates(const Verdict& verdict, const SurrogateTest& test)
{
  // Surrogates keep a line, so they cannot tell it from noise.
  constexpr double plainLine = 0.1;
  const double fewest = test.excerpt.isFlow() ? fewestCyclesForNoise : fewestIterationsForNoise;
  if (test.rejects())
  {
    return Doubt::NoExponent;
  }
  if (verdict.cycles < fewest)
  {
    return Doubt::FewCycles;
  }
  if (verdict.lines.strongest > plainLine)
  {
    return Doubt::LineInNoise;
  }
  // Only the clearest order counts here, as this is a second chance to reject noise wrongly.
  const auto& repetition = verdict.repetition;
  const bool isOrdered =
      repetition && isSteady(repetition->turns) && repetition->pValue <= surrogateLevel / 10;
  return isOrdered ? Doubt::NarrowBands : Doubt::None;
}

/// The way to a cycle can be too like the cycle for conditioning to tell them apart. So a long run
/// that nearly repeats is tried again on its second half, which must differ far less than the
/// whole.
void leaveOutSettling(const Run& run, int seed, Verdict& verdict)
{
  constexpr double fewestCycles = 100;
  constexpr double farLess = 1.0 / 3; // An even drift leaves a half.
  auto& whole = verdict.repetition;
  if (!whole || whole->isPeriodic() || whole->kind == Repetition::Loose ||
      run.cycles() < fewestCycles)
  {
    return;
  }
  const auto unrest = [](const Turns& turns)
  { return std::hypot(turns.excess, turns.gain, turns.level); };
  const Run half = run.part({run.size() / 2, run.size()});
  auto later = repetitionOf({&half, 1}, seed);
  if (later && later->isPeriodic() && unrest(later->turns) < farLess * unrest(whole->turns))
  {
    whole = std::move(later);
    verdict.settling = run.size() / 2;
  }
}

Verdict verdictOfTests(const Specimen& specimen, const Exponent& exponent,
                       const SurrogateSettings& settings, const Work& work)
{
  Verdict verdict;
  verdict.exponent = exponent;
  if (specimen.runs.empty())
  {
    verdict.doubt = Doubt::NoOscillation;
    return verdict;
  }
  const Run& run = specimen.runs[0];
  verdict.cycles = specimen.cycles();
  verdict.repetition = repetitionOf(specimen.runs, settings.seed);
  const auto& repetition = verdict.repetition;

  if (exponent.isReliable() && exponent.lower > 0 && verdict.cycles >= fewestCyclesToTest)
  {
    verdict.surrogates = testSurrogates(specimen, settings, work);
    const bool isChaotic = verdict.surrogates->rejects() && turnsAreInOrder(repetition);
    verdict.regime = isChaotic ? Regime::Chaotic : Regime::Undecided;
    verdict.doubt = isChaotic ? Doubt::None : Doubt::LikeSurrogates;
    return verdict;
  }

  verdict.lines = linesOf(specimen.runs, specimen.profile.isKnownAsMap());
  const auto& torus = verdict.lines.torus;
  if (torus && torus->isTone)
  {
    verdict.regime = Regime::Periodic;
    verdict.period = 1;
    verdict.duration = run.timePerValue / torus->frequencies[1];
    return verdict;
  }
  if (isRatherTorus(verdict))
  {
    verdict.regime = Regime::Quasiperiodic;
    verdict.frequencies = {torus->frequencies[0] / run.timePerValue,
                           torus->frequencies[1] / run.timePerValue};
    verdict.rotationNumber = torus->rotationNumber();
    return verdict;
  }
  if (partsDiffer(specimen, settings.seed))
  {
    verdict.doubt = Doubt::PartsDiffer;
    return verdict;
  }
  if (specimen.runs.size() == 1)
  {
    leaveOutSettling(run, settings.seed, verdict);
  }
  if (repetition && repetition->isPeriodic())
  {
    verdict.regime = Regime::Periodic;
    verdict.period = repetition->period;
    verdict.duration = repetition->turns.length * run.timePerValue;
    return verdict;
  }

  verdict.doubt = doubtBeforeSurrogates(verdict);
  if (verdict.doubt == Doubt::None)
  {
    verdict.surrogates = testSurrogates(specimen, settings, work);
    verdict.doubt = doubtAfterSurrogates(verdict, *verdict.surrogates);
  }
  verdict.regime = verdict.doubt == Doubt::None ? Regime::Stochastic : Regime::Undecided;
  return verdict;
}

} // namespace

Verdict judgeRegime(const Specimen& specimen, const Exponent& exponent,
                    const SurrogateSettings& settings, const Work& work)
{
  Verdict verdict = verdictOfTests(specimen, exponent, settings, work);
  const bool isPeriodic = verdict.regime == Regime::Periodic;
  if (isPeriodic || verdict.regime == Regime::Quasiperiodic)
  {
    verdict.exponent = {0, 0, 0,
                        isPeriodic ? "the signal is periodic" : "the signal is quasi-periodic"};
  }
  // Several states in turn have the spectrum of a noise, and are none.
  if (!specimen.profile.changes.empty() &&
      (verdict.regime == Regime::Stochastic || verdict.regime == Regime::Undecided))
  {
    verdict.regime = Regime::Undecided;
    verdict.doubt = Doubt::Changes;
  }
  if (verdict.regime == Regime::Undecided && specimen.profile.comesToRest)
  {
    verdict.doubt = Doubt::NoOscillation;
  }
  return verdict;
}

} // namespace ordinal
