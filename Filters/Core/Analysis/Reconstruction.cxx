#include "Core/Analysis/Reconstruction.h"

#include "Core/Profile/NearLoops.h"
#include "Plain/Statistics.h"

namespace ordinal
{

Reconstruction::Reconstruction(const Samples& signal, const Timebase& time, const Profile& profile,
                               const Reduction& reduction, bool hasNoisy,
                               const std::vector<OtherChannel>& channels)
    : record_(recordOf(signal, time, profile)), isAlone_(channels.size() == 1)
{
  record_.removedNoise = reduction.share;
  specimen_ =
      specimenOf(record_, profile, hasNoisy && reduction.passes > 0 ? &channels[0].values : nullptr,
                 reduction);
  // Noise reduction flattens the attractor, which a model would take for contraction.
  std::vector<NamedValues> given;
  given.reserve(channels.size());
  for (const OtherChannel& channel : channels)
  {
    given.push_back({channel.name, valuesIn(channel.values, record_.blocks)});
  }
  conditioned_ = {given[0].name, 0, record_.with(given[0].values, profile), profile};
  conditioned_.profile.cleaning.noise = std::max(profile.cleaning.noise, reduction.removed);
  std::vector<double>& values = conditioned_.record.values;
  std::transform(values.begin(), values.end(), record_.values.begin(), values.begin(),
                 [](double own, double used) { return isFinite(used) ? own : missing; });
  if (!isAlone_)
  {
    channels_ = channelsOf(record_, std::move(given), profile.given, signal.piece().work);
  }
  findNearLoop(channels[0].values, specimen_.profile);
  for (Channel& channel : channels_.used)
  {
    findNearLoop(channels[channel.place].values, channel.profile);
  }
}

Specimen Reconstruction::specimenWith(const std::vector<double>& removed) const
{
  Record whole = record_;
  for (std::size_t i = 0; i < removed.size(); ++i)
  {
    whole.values[i] = conditioned_.record.values[i] + removed[i];
  }
  Specimen specimen = specimenOf(whole, specimen_.profile);
  specimen.reduction = specimen_.reduction;
  return specimen;
}

Record Reconstruction::states() const
{
  const std::vector<Channel>& used = channels_.used;
  if (used.size() > 1 || (!used.empty() && used[0].place > 0))
  {
    return forStates(channels_.joint());
  }
  return specimen_.isFixed ? Record{{}, missing} : specimen_.states;
}

const SystemExponents& Reconstruction::ofStates(const Work& work)
{
  // Copies of one block stretch as the block does, and are periodic for all that.
  return once(ofStates_,
              [&]
              {
                return specimen_.profile.loop > 0
                           ? SystemExponents()
                           : systemExponentsOf(record_, conditioned_, channels_, work);
              });
}

Exponent Reconstruction::exponent(const Exponent& ofCurve, const Work& work)
{
  // What stretches is not regular, so its verdict is not needed.
  Exponent own = ofStates(work).largest;
  if (!own.stretches())
  {
    own = judged(judgedWith_, work).verdict.exponent;
  }
  // A curve is of one channel, and cannot speak for the others.
  return channels_.used.size() > 1 ? own : betterOf(ofCurve, own);
}

std::vector<Exponent> Reconstruction::exponents(std::vector<Exponent> ofCurves, const Work& work)
{
  for (Exponent& row : ofCurves)
  {
    const Index section = row.section;
    row = exponent(row, work);
    row.section = section;
  }
  std::stable_sort(ofCurves.begin(), ofCurves.end(), isBetter);
  return ofCurves;
}

const SystemVerdict& Reconstruction::judged(const SurrogateSettings& settings, const Work& work)
{
  if (settings.count != judgedWith_.count || settings.seed != judgedWith_.seed ||
      settings.systems != judgedWith_.systems)
  {
    judged_.reset();
    judgedWith_ = settings;
  }
  return once(
      judged_,
      [&] { return judgeSystem(specimen_, channels_, ofStates(work).largest, settings, work); });
}

Verdict Reconstruction::verdict(const Exponent& ofCurve, const SurrogateSettings& settings,
                                const Work& work)
{
  Verdict found = judged(settings, work).verdict;
  found.exponent = exponent(ofCurve, work);
  return found;
}

const Spectrum& Reconstruction::spectrum(const Work& work)
{
  const auto make = [&]
  {
    const Given& given = specimen_.profile.given;
    const SystemExponents& known = ofStates(work);
    // A delay system has more exponents than any state of a few delays could show.
    Spectrum ofModel = known.spectrum;
    if (isAlone_ && !known.largest.hasSkill())
    {
      const Channels alone =
          channelsOf(record_, {{conditioned_.name, conditioned_.record.values}}, given, work);
      ofModel = systemExponentsOf(record_, conditioned_, alone, work).spectrum;
    }
    return ofModel.exponents.empty() ? spectrumOf(judged(judgedWith_, work)) : ofModel;
  };
  return once(spectrum_, make);
}

Past Reconstruction::past(std::vector<double> removed, const Work& work)
{
  const std::vector<double>& signal = conditioned_.record.values;
  const Index size = signal.rend() - std::find_if(signal.rbegin(), signal.rend(), isFinite);
  std::vector<const double*> columns{signal.data()};
  for (const Channel& channel : channels_.used)
  {
    columns.insert(columns.end(), channel.place > 0 ? 1 : 0, channel.record.values.data());
  }
  removed.resize(removed.empty() ? 0 : size);
  const Verdict& verdict = judged(judgedWith_, work).verdict;
  Past past{Eigen::MatrixXd(size, columns.size()),
            std::move(removed),
            specimen_.samplesPerCycle,
            verdict.regime,
            verdict.exponent.value * record_.timePerValue,
            verdict.exponent.feedbackDelay / record_.timePerValue};
  for (Index k = 0; k < past.channels.cols(); ++k)
  {
    past.channels.col(k) = Eigen::Map<const Eigen::VectorXd>(columns[k], size);
  }
  for (const Index jump : record_.jumps)
  {
    past.channels.middleRows(std::min(jump, size), jump + 1 < size ? 1 : 0).setConstant(missing);
  }
  return past;
}

} // namespace ordinal
