#include "Core/Regime/SystemVerdict.h"

#include "Core/Signal/Autocorrelation.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <map>

namespace ordinal
{
namespace
{

/// Whether `a` is more regular than `b`. Of two cycles, the shorter is.
bool isMoreRegular(const SystemVerdict& a, const SystemVerdict& b)
{
  using B = Behaviour;
  constexpr std::array order{B::Steady,     B::Periodic,  B::Quasiperiodic, B::NoisyCycle,
                             B::Stochastic, B::Undecided, B::Decaying,      B::Growing,
                             B::Changing,   B::Chaotic};
  constexpr double longer = 1.01;
  const auto rankOf = [&](const SystemVerdict& one)
  { return std::find(order.begin(), order.end(), one.verdict.behaviour); };
  return rankOf(a) != rankOf(b) ? rankOf(a) < rankOf(b)
                                : longer * a.verdict.duration < b.verdict.duration;
}

/// Whether a channel with the verdict `own` may have a frequency that one with the `other` lacks.
bool mayAddFrequency(const Verdict& own, const Verdict& other)
{
  const auto isKnown = [&](double frequency)
  {
    return std::any_of(other.frequencies.begin(), other.frequencies.end(),
                       [&](double known) { return goesInto(1 / frequency, 1 / known); });
  };
  if (other.regime == Regime::Periodic)
  {
    return own.regime == Regime::Periodic && !goesInto(own.duration, other.duration);
  }
  return other.regime == Regime::Quasiperiodic && !isFinite(other.frequencies[2]) &&
         (own.regime == Regime::Periodic
              ? !isKnown(1 / own.duration)
              : own.regime == Regime::Quasiperiodic &&
                    !(isKnown(own.frequencies[0]) && isKnown(own.frequencies[1])));
}

/// Whether a channel is more like itself than unlike after `time`.
bool comesRound(const Channel& channel, double time)
{
  const std::vector<double>& x = channel.record.values;
  const auto lag = static_cast<std::size_t>(std::lround(time / channel.record.timePerValue));
  return lag < x.size() && Autocorrelation(static_cast<Index>(x.size())).of(x)[lag] > 0;
}

Channel sumOf(const Channel& a, const Channel& b)
{
  std::vector<double> sum(a.record.values.size());
  std::transform(a.record.values.begin(), a.record.values.end(), b.record.values.begin(),
                 sum.begin(),
                 [&](double x, double y)
                 { return x + (y - b.profile.mean) * a.profile.deviation / b.profile.deviation; });
  const Profile profile = profileOf(sum, a.profile.given);
  return {a.name + " + " + b.name, -1, a.record.with(std::move(sum), profile), profile};
}

/// Such as `It is "y" that shows this. Alone, "x" is Periodic.`
std::string remarkOn(const SystemVerdict& chosen, const std::vector<SystemVerdict>& all,
                     const Channels& channels)
{
  std::map<Behaviour, std::vector<std::string>> differing;
  for (std::size_t k = 0; k < all.size(); ++k)
  {
    if (all[k].verdict.behaviour != chosen.verdict.behaviour)
    {
      differing[all[k].verdict.behaviour].push_back(channels.used[k].name);
    }
  }
  std::string remark;
  for (const auto& [behaviour, names] : differing)
  {
    remark += text(remark.empty() ? ", while " : ", and ", listOf(names),
                   names.size() > 1 ? " are " : " is ", nameOf(behaviour));
  }
  const std::string& name = chosen.channel.empty() ? channels.used[0].name : chosen.channel;
  return chosen.channel.empty() && remark.empty()
             ? ""
             : text(" That is shown by \"", name, '"',
                    chosen.verdict.regime == Regime::Chaotic ? "" : remark, '.');
}

} // namespace

bool goesInto(double duration, double longer)
{
  constexpr double slack = 0.005;
  return std::abs(std::round(longer / duration) * duration / longer - 1) < slack;
}

SystemVerdict judgeSystem(const Specimen& signal, const Channels& channels,
                          const Exponent& exponent, const SurrogateSettings& settings,
                          const Work& work)
{
  const auto judged = [&](Specimen specimen, const std::string& name) -> SystemVerdict
  {
    Verdict verdict = judgeRegime(specimen, exponent, settings, work);
    return {std::move(verdict), std::move(specimen), name, {}};
  };
  const auto judgedAlone = [&](const Channel& channel)
  {
    return channel.place == 0 ? judged(signal, "")
                              : judged(specimenOf(channel.record, channel.profile), channel.name);
  };
  if (channels.used.empty())
  {
    return judged(signal, "");
  }
  std::vector<SystemVerdict> all;
  while (static_cast<Index>(all.size()) < channels.leading().size() &&
         (all.empty() || all.back().verdict.regime != Regime::Chaotic))
  {
    all.push_back(judgedAlone(channels.used[all.size()]));
  }
  const std::size_t least = std::max_element(all.begin(), all.end(), isMoreRegular) - all.begin();
  SystemVerdict chosen = all[least];
  Channel sum = channels.used[least];
  for (std::size_t k = 0; k < all.size(); ++k)
  {
    if (k != least && mayAddFrequency(all[k].verdict, chosen.verdict))
    {
      Channel more = sumOf(sum, channels.used[k]);
      SystemVerdict both = judgedAlone(more);
      if (chosen.verdict.regime == Regime::Periodic || isFinite(both.verdict.frequencies[2]))
      {
        sum = std::move(more);
        chosen = std::move(both);
      }
    }
  }
  // A harmonic can give one channel a second peak, but the state does not come round for it.
  Verdict& verdict = chosen.verdict;
  if (verdict.period > 1 && channels.used.size() > 1 && sum.record.isFlow() &&
      !comesRound(sum, verdict.duration / static_cast<double>(verdict.period)) &&
      std::any_of(all.begin(), all.end(),
                  [&](const SystemVerdict& other) {
                    return other.verdict.period == 1 &&
                           goesInto(verdict.duration, other.verdict.duration);
                  }))
  {
    verdict.period = 1;
  }
  chosen.remark = remarkOn(chosen, all, channels);
  return chosen;
}

Spectrum spectrumOf(const SystemVerdict& judged)
{
  const Verdict& verdict = judged.verdict;
  Spectrum spectrum;
  const Exponent zero{0, 0, 0, {}, Estimator::Regime};
  if (verdict.regime == Regime::Chaotic)
  {
    spectrum.exponents = {verdict.exponent};
  }
  else if (verdict.regime == Regime::Quasiperiodic)
  {
    const bool isFlow = judged.specimen.runs[0].isFlow();
    spectrum.exponents.assign(!isFlow ? 1 : isFinite(verdict.frequencies[2]) ? 3 : 2, zero);
  }
  else if (verdict.regime == Regime::Periodic && judged.specimen.runs[0].isFlow())
  {
    spectrum.exponents = {zero};
  }
  else
  {
    const Cause cause = verdict.regime == Regime::Periodic     ? Cause::Periodic
                        : verdict.regime == Regime::Stochastic ? Cause::Stochastic
                                                               : Cause::NotChaotic;
    spectrum.exponents = {{missing, missing, missing, cause, Estimator::Regime}};
  }
  return spectrum;
}

} // namespace ordinal
