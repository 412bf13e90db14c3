#include "Core/Dynamics/Lyapunov.h"

#include "Core/Dynamics/DelayExponent.h"
#include "Core/Dynamics/NullModels.h"
#include "Core/Dynamics/ReturnExponent.h"
#include "Core/Dynamics/StateExponent.h"
#include "Plain/Statistics.h"

#include <cmath>
#include <tuple>

namespace ordinal
{

std::vector<Exponent> exponentsOf(const ReturnMaps& maps, const Scales& scales, Index iterate,
                                  const Work& work)
{
  std::vector<Exponent> exponents(maps.sections.size());
  work.forEachJob(static_cast<Index>(exponents.size()),
                  [&](Index k, const Work& share)
                  {
                    exponents[k] =
                        lyapunovExponent(maps.scored(maps.sections[k]), scales, iterate, share);
                    exponents[k].section = maps.sections[k].id;
                  });
  return exponents;
}

Exponent seriesExponent(const Record& recorded, const Work& work)
{
  const Record record = forStates(recorded);
  const auto without = [&](const Reason& reason)
  {
    return Exponent{
        missing, missing, missing, reason, Estimator::States, 0, 0, 1, record.wholeCycles()};
  };
  if (record.cycles() < fewestCyclesForChaos)
  {
    return without(
        {Cause::FewCycles, static_cast<double>(record.wholeCycles()), fewestCyclesForChaos});
  }
  if (!(record.timePerValue > 0 && isFinite(record.timePerValue)))
  {
    return without(Cause::NoTime);
  }
  Exponent exponent = stateExponent(record, work);
  if (!exponent.stretches())
  {
    const Exponent ofReturns = returnExponent(record, work);
    exponent = ofReturns.stretches() ? ofReturns : exponent;
  }
  const Cause objection =
      isFinite(exponent.value) ? nullModelsOf(record, exponent.value).objection() : Cause::None;
  Exponent none = without(objection);
  none.refuted = exponent.value;
  return objection == Cause::None ? exponent : none;
}

namespace
{

Exponent exponentOfNeighbours(const Record& signal, const Channels& channels, const Work& work)
{
  // Each further try is also a further chance for a false finding.
  constexpr std::size_t mostAlone = 4;
  if (channels.used.empty())
  {
    return seriesExponent(signal, work);
  }
  std::optional<Exponent> best;
  const auto consider = [&](const Record& record, const std::string& channel)
  {
    Exponent exponent = seriesExponent(record, work);
    exponent.channel = channel;
    if (!best || (exponent.stretches() && (!best->stretches() || isBetter(exponent, *best))))
    {
      best = exponent;
    }
  };
  if (channels.used.size() > 1)
  {
    consider(channels.joint(), "");
  }
  for (std::size_t k = 0; k < std::min(channels.used.size(), mostAlone); ++k)
  {
    // The signal may have been cleaned, and so may do better than all channels as recorded.
    const Channel& channel = channels.used[k];
    if (!best || (channel.place == 0 ? !best->isReliable() : !best->stretches()))
    {
      consider(channel.place == 0 ? signal : channel.record,
               channel.place == 0 && channels.used.size() == 1 ? "" : channel.name);
    }
  }
  return *best;
}

/// Those of a model, unless the neighbours refute it.
std::optional<SystemExponents> modelExponentsOf(const Channels& channels,
                                                const std::function<Exponent()>& ofNeighbours,
                                                const Work& work)
{
  Spectrum spectrum = modelSpectrumOf(channels, work);
  if (spectrum.exponents.empty())
  {
    return std::nullopt;
  }
  Exponent& first = spectrum.exponents[0];
  bool holds = spectrum.delays == 0 && first.hasSkill();
  if (spectrum.delays == 0 && !holds)
  {
    const NullModels nulls = nullModelsOf(forStates(channels.joint()), first.value);
    holds = first.isReliable() ? !nulls.stayTogether() && !nulls.leaps()
                               : nulls.objection() == Cause::None;
  }
  if (!holds || !first.isReliable())
  {
    const Exponent other = ofNeighbours();
    const bool agree =
        other.stretches() && other.lower <= first.value && first.value <= other.upper;
    const bool isRefuted =
        other.stretches() && (first.lower > other.upper || first.upper < other.lower);
    if (!agree && (!holds || !first.stretches() || isRefuted))
    {
      return std::nullopt;
    }
    first = agree && isBetter(other, first) ? other.backedAs(first) : first;
  }
  return SystemExponents{first, spectrum};
}

} // namespace

SystemExponents systemExponentsOf(const Record& signal, const Channel& recorded,
                                  const Channels& channels, const Work& work)
{
  std::optional<Exponent> kept;
  const auto ofNeighbours = [&]
  { return kept ? *kept : kept.emplace(exponentOfNeighbours(signal, channels, work)); };
  if (const auto ofModel = modelExponentsOf(channels, ofNeighbours, work))
  {
    return *ofModel;
  }
  if (const auto ofDelay = delayExponentOf(recorded, work))
  {
    return {ofDelay->isReliable() || !ofNeighbours().isReliable()
                ? *ofDelay
                : ofNeighbours().backedAs(*ofDelay),
            {}};
  }
  // One value may be the whole state of a map, and never is that of a flow.
  const auto ofMap = channels.used.empty() && !signal.isFlow() && !ofNeighbours().isReliable()
                         ? modelExponentsOf({{recorded}, ""}, ofNeighbours, work)
                         : std::nullopt;
  return ofMap && ofMap->largest.hasSkill() ? *ofMap : SystemExponents{ofNeighbours(), {}};
}

Exponent betterOf(const Exponent& ofCurve, const Exponent& ofStates)
{
  const bool isFlat = ofStates.isReliable() && ofStates.dimension == 1;
  const bool stands = isFlat || (ofStates.stretches() && ofCurve.value >= ofStates.lower &&
                                 ofCurve.value <= ofStates.upper);
  return stands && ofCurve.isReliable() && ofCurve.isPrecise() && isBetter(ofCurve, ofStates)
             ? ofCurve.backedAs(ofStates)
             : ofStates;
}

bool isBetter(const Exponent& a, const Exponent& b)
{
  const auto key = [](const Exponent& one)
  {
    return std::tuple(!one.isReliable(), std::isnan(one.margin()),
                      std::isnan(one.margin()) ? 0 : one.margin());
  };
  return key(a) < key(b);
}

} // namespace ordinal
