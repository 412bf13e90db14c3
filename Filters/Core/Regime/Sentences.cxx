#include "Core/Regime/Sentences.h"

#include "Plain/Error.h"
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
  return verdict.isTone() ? verdict.lines.torus->share < 1 - nothing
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
  std::string undecided() const;

private:
  bool isFlow() const { return specimen_.runs[0].isFlow(); }
  std::string perTime() const { return ' ' + perUnit(timeUnit_); }
  std::string extent(double cycles) const
  {
    const Profile& profile = specimen_.profile;
    return isFlow() ? text(std::lround(cycles * profile.cycle / profile.wholeCycle()), " cycles")
                    : text(std::lround(cycles), " samples");
  }

  /// Names the surrogates and the result of the test.
  std::string surrogates() const;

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
              " (p = ", rounded(test.pValue, 2), ", on ", extent(test.excerpt.cycles()), ")");
}

std::string Writer::cure() const
{
  // Beyond these, the exponent is often lost.
  constexpr double coarse = 10;
  constexpr double noisy = 0.1;
  const double noise = std::max(specimen_.reduction.share,
                                verdict_.repetition ? verdict_.repetition->turns.white : 0);
  return text(isFlow() ? "record more cycles" : "record for longer",
              !isFlow()                            ? " or, if it is a flow, sample faster"
              : specimen_.samplesPerCycle < coarse ? ", with faster sampling"
              : noise > noisy                      ? ", with less noise"
                                                   : "");
}

std::string Writer::periodic() const
{
  // Less is not worth a mention.
  constexpr double slight = 0.005;
  const std::string start =
      text(verdict_.settling > 0 ? "In its second half, once it has settled, the signal is periodic"
                                 : "The signal is periodic",
           isWithinNoise(verdict_) ? " within the noise" : "", ", with period ", verdict_.period,
           " and a duration of ", rounded(verdict_.duration, 5), inUnit(timeUnit_));
  if (verdict_.isTone())
  {
    return text(start, ": one tone and its harmonics hold ", percent(verdict_.lines.torus->share),
                " of its variance, though its samples do not trace a smooth curve.");
  }
  const Turns& turns = verdict_.repetition->turns;
  constexpr double rounding = 1e-5;
  return text(start, ": its ", std::lround(turns.count), " repetitions differ by ",
              turns.total < rounding ? "under " + percent(rounding) : percent(turns.total),
              " of its standard deviation",
              turns.jitter > slight * turns.length
                  ? ", beside a jitter of " + percent(turns.jitter / turns.length)
                  : "",
              turns.gain > slight ? ", while its gain wanders by " + percent(turns.gain) : "", ".");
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
  return text(
      "The signal is quasi-periodic, with the frequencies ", rounded(verdict_.frequencies[0], 4),
      " and ", rounded(verdict_.frequencies[1], 4), perTime(), " (rotation number ",
      rounded(verdict_.rotationNumber, 4),
      "), so its section is a closed curve: sharp lines at their sums and differences hold ", held,
      ".");
}

std::string Writer::chaotic() const
{
  const Exponent& exponent = verdict_.exponent;
  const double shuffled = verdict_.cyclePValue();
  return text("The signal is chaotic: its largest Lyapunov exponent is ", rounded(exponent.value),
              perTime(), " (95% interval ", rounded(exponent.lower), " to ",
              rounded(exponent.upper), "), and it is more predictable than ", surrogates(),
              shuffled <= surrogateLevel
                  ? " and than its own cycles in random order (p = " + rounded(shuffled, 2) + ")."
                  : ".");
}

std::string Writer::stochastic() const
{
  return "The signal cannot be told from linear noise, however warped: it is no more predictable "
         "than " +
         surrogates() + ".";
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
  case Doubt::PartsDiffer:
    return "a part of the record is periodic, and other parts are not or not alike; analyse one "
           "stretch at a time";
  case Doubt::Changes:
    return "the record changes near " + specimen_.profile.changes +
           "; analyse one steady stretch at a time";
  case Doubt::Unsteady:
    return "each cycle is like the last, but their size, level or shape drifts; choose a steady "
           "stretch, or record more cycles";
  case Doubt::NarrowBands:
    return text(
        "the signal nearly repeats with period ", verdict_.repetition->period,
        ", but each repetition sets the next (p = ", rounded(verdict_.cyclePValue(), 2),
        " against their shuffles), as in narrow bands of chaos, and no exponent is reliable; ",
        cure());
  case Doubt::LineInNoise:
    return text("a steady oscillation holds ", percent(verdict_.lines.strongest),
                " of the variance, and the rest cannot be told from noise; record with less noise");
  case Doubt::LikeSurrogates:
    return text("the exponent is positive, but the signal is no more predictable than ",
                verdict_.surrogates->rejects() ? "its own cycles in random order (p = " +
                                                     rounded(verdict_.cyclePValue(), 2) + ")"
                                               : surrogates(),
                "; ", cure());
  default:
    return text("the signal is not linear noise, since it is more predictable than ", surrogates(),
                ", but it neither repeats nor has a reliable positive exponent; ", cure());
  }
}

} // namespace

std::string headlineOf(const Verdict& verdict)
{
  switch (verdict.regime)
  {
  case Regime::Periodic:
    return text("Periodic", isWithinNoise(verdict) ? " within the noise" : "", ", period ",
                verdict.period);
  case Regime::Quasiperiodic:
    return "Quasi-periodic";
  case Regime::Stochastic:
    return "Stochastic: like linear noise";
  default:
    return regimeNames.at(static_cast<std::size_t>(verdict.regime));
  }
}

std::string evidenceFor(const Verdict& verdict, const Specimen& specimen,
                        const std::string& timeUnit)
{
  const Writer writer(verdict, specimen, timeUnit);
  switch (verdict.regime)
  {
  case Regime::Periodic:
    return writer.periodic();
  case Regime::Quasiperiodic:
    return writer.quasiperiodic();
  case Regime::Chaotic:
    return writer.chaotic();
  case Regime::Stochastic:
    return writer.stochastic();
  default:
    return specimen.profile.comesToRest ? "The signal comes to rest: its last quarter hardly moves."
                                        : "The regime is undecided: " + writer.undecided() + ".";
  }
}

} // namespace ordinal
