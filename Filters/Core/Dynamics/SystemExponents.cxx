#include "Core/Dynamics/SystemExponents.h"

#include "Core/Dynamics/Lyapunov.h"
#include "Core/Dynamics/Rivals.h"

namespace ordinal
{
namespace
{

Exponent exponentOfPasses(const Record& signal, const Channels& channels, const Work& work)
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
    if (!best || (exponent.lower > 0 && (!(best->lower > 0) || isBetter(exponent, *best))))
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
    if (!best || (channel.place == 0 ? !best->isReliable() : !(best->lower > 0)))
    {
      consider(channel.place == 0 ? signal : channel.record,
               channel.place == 0 && channels.used.size() == 1 ? "" : channel.name);
    }
  }
  return *best;
}

} // namespace

SystemExponents systemExponentsOf(const Record& signal, const Channels& channels, const Work& work)
{
  Spectrum spectrum = modelSpectrumOf(channels, work);
  if (spectrum.exponents.empty())
  {
    return {exponentOfPasses(signal, channels, work), {}};
  }
  Exponent& first = spectrum.exponents[0];
  bool holds = spectrum.delays == 0;
  if (holds)
  {
    const Rivals rivals = rivalsOf(forStates(channels.joint()), first.value);
    holds =
        first.isReliable() ? !rivals.stayTogether() && !rivals.leaps() : rivals.objection().empty();
  }
  if (!holds || !first.isReliable())
  {
    const Exponent ofPasses = exponentOfPasses(signal, channels, work);
    const bool agree =
        ofPasses.lower > 0 && ofPasses.lower <= first.value && first.value <= ofPasses.upper;
    const bool isRefuted =
        ofPasses.lower > 0 && (first.lower > ofPasses.upper || first.upper < ofPasses.lower);
    if (!agree && (!holds || !(first.lower > 0) || isRefuted))
    {
      return {ofPasses, {}};
    }
    first = agree && isBetter(ofPasses, first) ? ofPasses : first;
  }
  return {first, spectrum};
}

} // namespace ordinal
