#include "Core/Regime/Sentences.h"

#include "Plain/Error.h"
#include "Plain/Statistics.h"
#include "Plain/TimeUnits.h"

namespace ordinal
{
namespace
{

std::string percent(double share)
{
  if (share > 0.99)
  {
    return "over 99%";
  }
  return (share < 0.1 ? rounded(100 * share, 2) : text(std::lround(100 * share))) + "%";
}

/// What the turns differ by could be narrow bands of chaos, unless it is next to nothing.
bool isWithinNoise(const Verdict& verdict)
{
  constexpr double nothing = 0.002;
  return verdict.isLoop     ? false
         : verdict.isTone() ? verdict.lines.torus->share < 1 - nothing
                            : verdict.repetition->turns.total > nothing;
}

class Writer
{
public:
  Writer(const Verdict& verdict, const Specimen& specimen, const std::string& timeUnit)
      : verdict_(verdict), specimen_(specimen), timeUnit_(timeUnit)
  {
  }

  std::string periodic() const;
  std::string quasiperiodic() const;
  std::string chaotic() const;
  std::string stochastic() const;
  std::string noisyCycle() const;
  std::string trending() const;
  std::string changing() const;
  std::string undecided() const;

  Glance atAGlance() const;

  /// Its duration, as " Its main cycle lasts about 2 s."; empty where it has none.
  std::string mainCycle() const;

private:
  bool isFlow() const { return specimen_.runs[0].isFlow(); }
  std::string perTime() const { return ' ' + perUnit(timeUnit_); }
  std::string extent(double cycles) const
  {
    const Profile& profile = specimen_.profile;
    return isFlow() ? text(std::lround(cycles * profile.cycle / profile.wholeCycle()), " cycles")
                    : text(std::lround(cycles), " samples");
  }

  std::string repetitions() const;
  std::string tones() const;
  std::string exponent() const;
  bool isByLaw() const
  {
    return verdict_.exponent.method == Estimator::Model || verdict_.exponent.hasSkill();
  }
  std::string law() const;
  std::string feedback() const;

  /// Names the surrogates and the result of the test.
  std::string surrogates() const;

  /// Names the test of the order of the turns, and its result.
  std::string shuffles() const;

  /// What would settle it.
  std::string cure() const;

  const Verdict& verdict_;
  const Specimen& specimen_;
  const std::string& timeUnit_;
};

std::string Writer::surrogates() const
{
  const SurrogateTest& test = *verdict_.surrogates;
  return text(test.errors.size() - 1, " amplitude-adjusted Fourier surrogates",
              test.excerpt.cleaned.empty() ? "" : ", cleaned alike",
              " (p = ", rounded(test.pValue, 2), ", on ",
              test.excerpt.isFlow() ? extent(test.excerpt.cycles())
                                    : text(test.excerpt.size(), " samples"),
              ")");
}

std::string Writer::shuffles() const
{
  return text("p = ", rounded(verdict_.cyclePValue(), 2),
              " against shuffles of what a linear forecast misses");
}

std::string Writer::mainCycle() const
{
  const Profile& profile = specimen_.profile;
  const double samples = profile.isSmooth ? profile.wholeCycle() : missing;
  const double duration = specimen_.runs.empty() ? missing
                          : isFlow()             ? samples * specimen_.timePerSample
                          : verdict_.behaviour == Behaviour::NoisyCycle
                              ? specimen_.timePerSample / verdict_.lines.frequency
                              : missing;
  return duration > 0 ? " Its main cycle lasts about " + rounded(duration) + inUnit(timeUnit_) + "."
                      : "";
}

std::string Writer::cure() const
{
  // Beyond these, the exponent is often lost.
  constexpr double coarse = 10;
  constexpr double noisy = 0.1;
  const Profile& profile = specimen_.profile;
  const double noise =
      std::max(specimen_.reduction.share, profile.cleaning.noise / profile.deviation);
  // It takes several times as many cycles to learn more, and only so many are used.
  const bool wouldUseMore =
      4 * specimen_.states.cycles() < Record::mostCycles(specimen_.states.cycle);
  return !isFlow()
             ? text(wouldUseMore ? "record for longer" : "try another variable of the system",
                    " or, if it is a flow, sample faster")
             : text(wouldUseMore ? "record more cycles" : "try another variable of the system",
                    specimen_.samplesPerCycle < coarse ? ", with faster sampling"
                    : noise > noisy                    ? ", with less noise"
                                                       : "");
}

std::string Writer::periodic() const
{
  return text(verdict_.settling > 0
                  ? "In its second half, once it has settled, the signal is periodic"
                  : "The signal is periodic",
              isWithinNoise(verdict_) ? " within the noise" : "", ", with period ", verdict_.period,
              verdict_.isInDrive ? " in cycles of the drive" : "", " and a duration of ",
              rounded(verdict_.duration, 5), inUnit(timeUnit_), ": ", repetitions(), ".");
}

std::string Writer::repetitions() const
{
  // Less is not worth a mention.
  constexpr double slight = 0.005;
  if (verdict_.isLoop && specimen_.profile.loopError > 0)
  {
    return text("its repetitions of ", rounded(specimen_.profile.loop, 7), " samples differ by ",
                percent(specimen_.profile.loopError), " of its standard deviation");
  }
  if (verdict_.isLoop)
  {
    return text("it is exact copies of one block of ", specimen_.profile.loop, " samples");
  }
  if (verdict_.isTone())
  {
    return text("one tone and its harmonics hold ", percent(verdict_.lines.torus->share),
                " of its variance, though its samples do not trace a smooth curve");
  }
  const Turns& turns = verdict_.repetition->turns;
  constexpr double rounding = 1e-5;
  return text("its ", std::lround(turns.count), " repetitions differ by ",
              turns.total < rounding ? "under " + percent(rounding) : percent(turns.total),
              " of its standard deviation",
              turns.jitter > slight * turns.length
                  ? ", beside a jitter of " + percent(turns.jitter / turns.length)
                  : "",
              turns.gain > slight ? ", while its gain wanders by " + percent(turns.gain) : "");
}

std::string Writer::tones() const
{
  return text("forecast ", percent(verdict_.lines.torus->share), " of its oscillation",
              isFlow() ? " beyond white noise" : "", ", in parts that they were not fitted to");
}

std::string Writer::quasiperiodic() const
{
  const Torus& torus = *verdict_.lines.torus;
  const std::string held =
      percent(torus.share) + " of its variance" + (isFlow() ? " beyond white noise" : "");
  if (torus.frequencies[0] == 1)
  {
    return text("The signal is quasi-periodic, with rotation number ",
                rounded(verdict_.rotationNumber, 4),
                ": its samples go round a closed curve, which accounts for ", held,
                specimen_.profile.isKnownAsMap()
                    ? "."
                    : " (a periodic flow that is sampled too slowly looks the same).");
  }

  const auto frequency = [&](std::size_t k) { return rounded(verdict_.frequencies.at(k), 4); };
  return text("The signal is quasi-periodic, with ",
              torus.frequencies.size() > 2
                  ? text("at least three frequencies, of which the strongest are ", frequency(0),
                         ", ", frequency(1), " and ", frequency(2), perTime())
                  : text("the frequencies ", frequency(0), " and ", frequency(1), perTime(),
                         " (rotation number ", rounded(verdict_.rotationNumber, 4),
                         "), so its section is a closed curve"),
              ": steady tones ", tones(), ".");
}

std::string Writer::exponent() const
{
  const Exponent& found = verdict_.exponent;
  return text("largest Lyapunov exponent is ", found.isReliable() ? "" : "roughly ",
              rounded(found.value, found.isReliable() ? 3 : 2), perTime(), " (95% interval ",
              rounded(found.lower), " to ", rounded(found.upper), ")");
}

std::string Writer::law() const
{
  const Exponent& found = verdict_.exponent;
  const double share = std::max(found.overNulls, 0.001);
  return text(found.feedbackDelay > 0 ? "a law with a delay" : "one law of motion",
              found.hasSkill() ? text(" forecasts what it was not fitted to, with ",
                                      share > found.overNulls ? "under " : "", percent(share),
                                      " of the error of a linear or repeating model")
                               : " also holds where it was not fitted");
}

std::string Writer::feedback() const
{
  const double delay = verdict_.exponent.feedbackDelay;
  return delay > 0 ? " It is fed back to itself after a delay of " + rounded(delay, 4) +
                         inUnit(timeUnit_) + "."
                   : "";
}

std::string Writer::chaotic() const
{
  return text(
      "The signal is chaotic: its ", exponent(),
      !isByLaw() ? ", closer neighbours take longer to diverge, and it is more predictable than a "
                   "repeating cycle and than " +
                       surrogates()
      : verdict_.surrogates->rejects()
          ? ", " + law() + ", and it is more predictable than " + surrogates()
          : ", and " + law() + ". Its neighbours alone are too far apart to beat " + surrogates(),
      ".", feedback());
}

Glance Writer::atAGlance() const
{
  const auto frequency = [&](std::size_t k) { return rounded(verdict_.frequencies.at(k), 4); };
  const auto against = [&](const char* result)
  { return text("Surrogates: ", result, " predictable than ", surrogates()); };
  switch (verdict_.behaviour)
  {
  case Behaviour::Chaotic:
  {
    Glance glance{"The " + exponent() + "." + feedback(), {"Model: " + law()}};
    if (!isByLaw())
    {
      glance.tests = {"Divergence: closer neighbours take longer to diverge",
                      "Forecast: better than by a repeating cycle"};
    }
    glance.tests.insert(glance.tests.end(), verdict_.surrogates->rejects() ? 1 : 0,
                        against("more"));
    return glance;
  }
  case Behaviour::Periodic:
    return {text(verdict_.settling > 0 ? "Once it has settled, it" : "It", " repeats every ",
                 rounded(verdict_.duration, 5), inUnit(timeUnit_), "."),
            {"Repetition: " + repetitions()}};
  case Behaviour::Quasiperiodic:
    return {verdict_.lines.torus->frequencies[0] == 1
                ? "Its rotation number is " + rounded(verdict_.rotationNumber, 4) + "."
                : text("Its strongest frequencies are ", frequency(0), " and ", frequency(1),
                       perTime(), "."),
            {verdict_.lines.torus->frequencies[0] == 1
                 ? "Closed curve: it accounts for " + percent(verdict_.lines.torus->share) +
                       " of the variance"
                 : "Steady tones: they " + tones()}};
  case Behaviour::Stochastic:
    return {"", {against("no more")}};
  case Behaviour::Undecided:
  {
    std::string why = undecided();
    why[0] = static_cast<char>(std::toupper(why[0]));
    return {mainCycle().erase(0, 1), {why}};
  }
  default:
    return {};
  }
}

std::string Writer::stochastic() const
{
  return "The signal cannot be told from linear noise, however warped: it is no more predictable "
         "than " +
         surrogates() + ".";
}

std::string Writer::noisyCycle() const
{
  const auto& nulls = verdict_.nulls;
  return text("The signal is a cycle whose size or timing varies at random: ",
              !verdict_.surrogates->rejects() ? "it is no more predictable than " + surrogates()
              : nulls->leaps() ? "nearby states diverge by jumps, however close they are"
                               : "it is no linear noise, and yet " + causeOf(nulls->objection()),
              ".", mainCycle(),
              isFlow() ? " To study what varies, analyse one value a cycle as a map." : "");
}

std::string Writer::trending() const
{
  if (verdict_.behaviour == Behaviour::Decaying && specimen_.profile.comesToRest)
  {
    return "The signal comes to rest: its last quarter hardly moves." + mainCycle();
  }
  const bool decays = verdict_.behaviour == Behaviour::Decaying;
  const double factor = decays ? 1 / verdict_.growth : verdict_.growth;
  return text("The signal is ", decays ? "decaying" : "growing",
              specimen_.runs.empty() ? ": it does not oscillate, and its movement "
                                     : ": its movement ",
              decays ? "shrinks" : "grows", " throughout the record",
              isFinite(factor) ? ", by a factor of " + rounded(factor, 2) : "", ".", mainCycle(),
              " To judge the state that it is heading for, record later.");
}

std::string Writer::changing() const
{
  return specimen_.profile.keepsChanging
             ? "The signal changes from one episode to another; analyse one stretch at a time."
         : verdict_.doubt == Doubt::PartsDiffer
             ? "The signal changes: a part of the record is regular, and other parts are not or "
               "not alike; analyse one stretch at a time."
             : "The signal changes: each cycle is like the last, but their size, level or pace "
               "drifts; "
               "choose a steady stretch." +
                   mainCycle();
}

std::string Writer::undecided() const
{
  switch (verdict_.doubt)
  {
  case Doubt::NoOscillation:
    return "the signal does not oscillate; check Signal, or record more cycles";
  case Doubt::FewCycles:
    return text("the signal does not repeat within the noise, and ", extent(verdict_.cycles),
                " are too few to tell chaos from noise; ", cure());
  case Doubt::NarrowBands:
    return text("the signal nearly repeats with period ", verdict_.repetition->period,
                ", but each repetition sets the next (", shuffles(),
                "), as in narrow bands of chaos, and no stretching is shown; ", cure());
  case Doubt::LawDoesBetter:
    return text("over ", extent(verdict_.cycles), " the signal passes for ",
                verdict_.passesFor == Behaviour::Periodic        ? "a cycle"
                : verdict_.passesFor == Behaviour::Quasiperiodic ? "steady tones"
                                                                 : "linear noise",
                ", but a law that stretches forecasts it with under half the error; ", cure());
  case Doubt::AmongMany:
    return "the exponent is positive, but too narrowly for the best of several unrelated channels; "
           "name this one if it is what you set out to measure";
  case Doubt::LikeSurrogates:
    return text("the exponent is positive, but the signal is no more predictable than ",
                surrogates(), "; ", cure());
  default:
    const Cause objection = verdict_.nulls->objection();
    return text(
        "the signal is more predictable than ", surrogates(), ", so it is not linear noise, but ",
        objection == Cause::None ? "no stretching is shown" : causeOf(objection), "; ", cure());
  }
}

std::string groundsOf(const Verdict& verdict, const Specimen& specimen, const std::string& timeUnit)
{
  const Writer writer(verdict, specimen, timeUnit);
  switch (verdict.behaviour)
  {
  case Behaviour::Periodic:
    return writer.periodic();
  case Behaviour::Quasiperiodic:
    return writer.quasiperiodic();
  case Behaviour::Chaotic:
    return writer.chaotic();
  case Behaviour::Stochastic:
    return writer.stochastic();
  case Behaviour::Steady:
    return "The signal is steady: it does not oscillate, nor move by more than rounding.";
  case Behaviour::Decaying:
  case Behaviour::Growing:
    return writer.trending();
  case Behaviour::NoisyCycle:
    return writer.noisyCycle();
  case Behaviour::Changing:
    return writer.changing();
  default:
    return "The regime is undecided: " + writer.undecided() + "." + writer.mainCycle();
  }
}

/// What was left out of a long record.
std::string coverageOf(const std::vector<Range>& blocks)
{
  Index used = 0;
  for (const Range block : blocks)
  {
    used += block.size();
  }
  return blocks.size() < 2 ? ""
                           : text(" This draws on ", blocks.size(),
                                  " stretches from the record's start to its end, with ", used,
                                  " of its ", blocks.back().end - blocks[0].begin, " samples.");
}

} // namespace

std::string headlineOf(const Verdict& verdict)
{
  switch (verdict.behaviour)
  {
  case Behaviour::Periodic:
    return text("Periodic", isWithinNoise(verdict) ? " within the noise" : "", ", period ",
                verdict.period);
  case Behaviour::Quasiperiodic:
    return "Quasi-periodic";
  case Behaviour::Stochastic:
    return "Stochastic: like linear noise";
  case Behaviour::NoisyCycle:
    return "A noisy cycle";
  default:
    return nameOf(verdict.behaviour);
  }
}

std::string summaryOf(const Exponent& exponent, const std::string& timeUnit)
{
  const std::string found =
      text("Lyapunov exponent ", rounded(exponent.value), ' ', perUnit(timeUnit), " (95% interval ",
           rounded(exponent.lower), " to ", rounded(exponent.upper), ")",
           exponent.channel.empty() ? "" : ", from \"" + exponent.channel + "\" alone");
  return exponent.isReliable() ? found + "."
         : exponent.stretches() && exponent.method != Estimator::Curve
             ? "Rough " + found + ": " + wordsFor(exponent.reason) + "."
             : "No reliable Lyapunov exponent (" + wordsFor(exponent.reason) + ").";
}

Glance glanceAt(const Verdict& verdict, const Specimen& specimen, const std::string& timeUnit)
{
  Glance glance = Writer(verdict, specimen, timeUnit).atAGlance();
  if (glance.tests.empty())
  {
    glance.tests = {groundsOf(verdict, specimen, timeUnit)};
  }
  return glance;
}

std::string evidenceFor(const Verdict& verdict, const Specimen& specimen,
                        const std::string& timeUnit)
{
  return groundsOf(verdict, specimen, timeUnit) + coverageOf(specimen.states.blocks);
}

} // namespace ordinal
