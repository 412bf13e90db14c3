#include "Core/Analysis/Preparation.h"

#include "Core/Analysis/Episodes.h"
#include "Core/Signal/Sampling.h"
#include "Core/Signal/Tones.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"
#include "Plain/TimeUnits.h"

#include <numeric>

namespace ordinal
{
namespace
{

/// The strongest two in what was `removed` from a signal, without harmonics.
std::vector<RemovedTone> tonesIn(const Samples& removed, const Samples& times,
                                 const Profile& profile)
{
  constexpr Index mostSamples = 1 << 14;
  constexpr double leastShare = 0.01;
  constexpr double locked = 0.01; // Of the lower frequency.
  const Index first = removed.find(isFinite).first;
  const Range some = Range{first, first + mostSamples}.within({0, removed.piece().size});
  // Steps leave out the baseline that was removed too, and keep every tone a tone.
  std::vector<double> steps = valuesIn(removed, {some});
  std::adjacent_difference(steps.begin(), steps.end(), steps.begin());
  steps[0] = 0;
  std::replace_if(steps.begin(), steps.end(), std::not_fn(isFinite), 0);
  const std::vector<double> clock = valuesIn(times, {some});
  const double step = (clock.back() - clock[0]) / static_cast<double>(some.size() - 1);
  const Index fitted = 2 * some.size() / 3;
  std::vector<RemovedTone> tones;
  for (const Tone& tone : tonesOf(steps, {0, fitted}, {fitted, some.size()}).tones)
  {
    const RemovedTone own{tone.frequency / step, std::sqrt(tone.power) / profile.deviation /
                                                     (2 * std::sin(M_PI * tone.frequency))};
    if (own.share > leastShare && !(tone.frequency * profile.wholeCycle() < 1))
    {
      tones.push_back(own);
    }
  }
  std::sort(tones.begin(), tones.end(), [](auto& a, auto& b) { return a.share > b.share; });
  const auto isHarmonic = [&](const RemovedTone& tone)
  { return std::abs(std::remainder(tone.frequency / tones[0].frequency, 1)) < locked; };
  tones.erase(std::remove_if(tones.begin() + (tones.empty() ? 0 : 1), tones.end(), isHarmonic),
              tones.end());
  tones.resize(std::min<std::size_t>(tones.size(), 2));
  return tones;
}

} // namespace

Preparation prepare(const Samples& x, const std::vector<OtherChannel>& channels,
                    const Timebase& time, const Given& given, ConditioningSettings settings,
                    const std::optional<Events>& events, Span<double> ofSignal,
                    Span<double> ofChannels)
{
  Preparation done{condition(x, time, given, settings, ofSignal), {}};
  const Division division = divide(x, channels, time, given, settings, done);
  if (!division.kept.empty() && settings.changes == Treatment::Treat)
  {
    settings.kept = division.kept;
    done = {condition(x, time, given, settings, ofSignal), {}};
  }

  Account& account = done.account;
  account.episodeUnit = events ? events->unit : time.unit;
  const Piece ofEvents(events ? static_cast<Index>(events->times.size()) : 0);
  const Samples times = events ? Samples(ofEvents, events->times) : time.times;
  const double last = times.find(isFinite, 0, true).second;
  const auto timeAt = [&](Index sample)
  { return sample < x.piece().size ? std::fmin(times.find(isFinite, sample).second, last) : last; };
  std::vector<double> changes;
  for (auto [samples, episode] : division.episodes)
  {
    episode.start = timeAt(samples.begin);
    const bool isLast = account.episodes.size() + 1 == division.episodes.size();
    episode.end = timeAt(isLast && !events ? samples.end - 1 : samples.end);
    episode.isJudged |= !division.kept.empty() && settings.kept.empty();
    changes.insert(changes.end(), account.episodes.empty() ? 0 : 1, episode.start);
    account.episodes.push_back(episode);
  }
  if (!changes.empty() || events)
  {
    account.outline = outlineOf(x, times);
  }
  done.profile.keepsChanging = division.keepsChanging;
  if (division.keepsChanging || division.kept.size() > settings.kept.size())
  {
    done.warnings.push_back(text("The record changes near ",
                                 listOfTimes(changes, account.episodeUnit),
                                 division.keepsChanging ? ", and no behaviour makes up most of it"
                                                        : ", and all of it is analysed",
                                 ". Choose an episode with Stretch",
                                 division.keepsChanging ? "." : ", or see the property Changes."));
  }
  account.hasSubtracted = !done.removed.empty();
  if (done.isFiltered)
  {
    account.tones = tonesIn({x.piece(), done.removed}, time.times, done.profile);
  }
  if (events)
  {
    const std::vector<double> intervals = finiteOf(events->intervals);
    const std::string what = text("the ", intervals.size(), " intervals between events");
    account.events = text(" The signal is ", what, ", which average ",
                          rounded(meanOf(intervals), 4), inUnit(events->unit), " and vary by ",
                          rounded(100 * deviationOf(intervals) / meanOf(intervals), 2), "%.");
    done.note(what + " were taken as the signal", "intervals of events");
  }
  conditionOthers({x.piece(), ofSignal}, channels, time, given, settings, ofChannels, done);
  account.angles = done.angles;
  return done;
}

} // namespace ordinal
