#include "Core/Conditioning/Conditioning.h"

#include "Core/Conditioning/Drift.h"
#include "Core/Conditioning/Envelope.h"
#include "Core/Conditioning/Hum.h"
#include "Core/Conditioning/Spikes.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Error.h"
#include "Plain/TimeUnits.h"

namespace ordinal
{
namespace
{

struct Fault
{
  const char* property;
  const char* word; ///< For a caption, once it is treated.
};

/// The treatments, each of which sees what the earlier ones have left.
class Conditioner
{
public:
  Conditioner(const Samples& time, const std::string& timeUnit,
              const ConditioningSettings& settings, Span<double> values)
      : piece_(time.piece()), time_(time), timeUnit_(timeUnit), settings_(settings),
        values_(values), x_(piece_, values)
  {
    if (settings.wasResampled)
    {
      done_.emplace_back("the series was resampled to equal steps of time");
      treated_.emplace_back("resampled");
    }
  }

  void keepStretch()
  {
    if (settings_.start == 0 && settings_.end == 0)
    {
      return;
    }
    const Range used = samplesBetween(time_, settings_.start, settings_.end);
    leaveOut({0, used.begin});
    leaveOut({used.end, piece_.size});
    if (x_.find(isFinite).first == piece_.size)
    {
      throw Error("Every sample in the Stretch from ", settings_.start, " to ", settings_.end,
                  " is missing. Choose another.");
    }
    done_.push_back(
        text("only the time from ", settings_.start, " to ", settings_.end, " is used"));
    treated_.emplace_back("a stretch only");
  }

  /// Returns whether the signal varies.
  bool survey(const Given& given)
  {
    profile_ = profileOf(x_, given);
    return profile_.varies();
  }

  void mendSpikes()
  {
    // A spike is larger than this share of the signal's deviation, and than noise ever is.
    constexpr double leastShare = 0.5;
    constexpr double noiseDeviations = 10;
    // More are likely to be the signal itself, as pulses are.
    constexpr Index samplesPerSpike = 500;
    if (settings_.spikes == Treatment::Ignore)
    {
      return;
    }
    const auto spikes = findSpikes(
        x_, std::max(leastShare * profile_.deviation, noiseDeviations * profile_.roughness));
    const auto count = static_cast<Index>(spikes.size());
    const std::string what = text(count, count == 1 ? " lone spike" : " lone spikes");
    if (count == 0 || profile_.roughness == 0 ||
        !treats(count * samplesPerSpike > piece_.size ? Treatment::Warn : settings_.spikes,
                what + (count == 1 ? " was" : " were") + " interpolated over", what,
                {"Spikes", "spikes mended"}))
    {
      return;
    }
    for (const Spike& spike : spikes)
    {
      if (piece_.held.contains(spike.sample))
      {
        values_[spike.sample - piece_.held.begin] = spike.value;
      }
    }
    surveyAgain();
  }

  void dropIdle()
  {
    if (settings_.idle == Treatment::Ignore)
    {
      return;
    }
    const Index length = blocks().length;
    bool dropped = false;
    for (const Range idle : idleBlocks(blocks()))
    {
      dropped |= drop({idle.begin * length, idle.end * length}, settings_.idle, "an idle stretch",
                      {"Idle", "idle stretch cut"});
    }
    if (dropped)
    {
      surveyAgain();
    }
  }

  void removeDrift()
  {
    const auto drift = settings_.drift == Treatment::Ignore ? std::nullopt : Drift::of(blocks());
    const std::string what = drift ? "a drift of the baseline by " + rounded(drift->size(), 2) : "";
    if (drift && treats(settings_.drift, what + " was removed", what, {"Drift", "drift removed"}))
    {
      for (Index k = 0; k < values_.size(); ++k)
      {
        values_[k] -= drift->at(piece_.held.begin + k);
      }
      surveyAgain();
    }
  }

  void dropStartUp()
  {
    const Index count = settings_.startUp == Treatment::Ignore ? 0 : startUpBlocks(blocks());
    if (count > 0 && drop({x_.find(isFinite).first, count * blocks().length}, settings_.startUp,
                          "a start-up transient", {"StartUp", "start-up cut"}))
    {
      surveyAgain();
    }
  }

  void removeMains()
  {
    const Index first = x_.find(isFinite).first;
    if (settings_.hum == Treatment::Ignore || timeUnit_ == sampleUnit || first == piece_.size)
    {
      return;
    }
    const std::vector<Range> start{Range{first, first + (Index{1} << 17)}.within({0, piece_.size})};
    const std::vector<double> times = valuesIn(time_, start);
    const double step = (times.back() - times.front()) / static_cast<double>(times.size() - 1);
    const double seconds = std::isnan(secondsIn(timeUnit_)) ? 1 : secondsIn(timeUnit_);
    const auto hum = step > 0 ? findHum(valuesIn(x_, start), step * seconds) : std::nullopt;
    if (!hum)
    {
      return;
    }
    const std::string what =
        text("mains hum at ", hum->hertz, " Hz, of amplitude ", rounded(hum->amplitude, 2));
    if (!hum->isSeparate)
    {
      warnings_.push_back(text("The signal has a sharp line at ", hum->hertz,
                               " Hz, which was left in, as it may be "
                               "the system's own drive. If it is mains hum, the returns are partly "
                               "or wholly the hum's."));
    }
    else if (treats(settings_.hum, what + ", was removed", what, {"Hum", "hum removed"}))
    {
      removeHum(x_, *hum, values_);
      surveyAgain();
    }
  }

  void noteClipping()
  {
    constexpr double matters = 0.005;
    const double share =
        settings_.idle == Treatment::Ignore || profile_.isMap() ? 0 : clippedShareOf(excerptOf(x_));
    if (share > matters)
    {
      warnings_.push_back(
          text("The signal looks clipped: ", rounded(100 * share, 2),
               "% of it lies flat at an extreme, "
               "so its peaks there are not the system's. Record it with a wider range."));
    }
  }

  Conditioning outcome() const
  {
    std::string summary;
    for (const std::string& part : done_)
    {
      summary += (summary.empty() ? "Before the analysis, " : "; ") + part;
    }
    return {profile_, treated_, done_.empty() ? "The signal was left as it is." : summary + ".",
            warnings_};
  }

private:
  void surveyAgain()
  {
    profile_ = profileAfterTreatment(x_, profile_);
    blocks_.reset();
  }

  const Blocks& blocks()
  {
    // Long enough to hold a top and a bottom of any cycle.
    constexpr double cyclesPerBlock = 2.5;
    constexpr double shortestBlock = 32;
    if (!blocks_)
    {
      blocks_ = summarise(x_, std::lround(std::max(shortestBlock, cyclesPerBlock * profile_.cycle)),
                          profile_.mean, profile_.deviation);
    }
    return *blocks_;
  }

  /// Notes what is done about a finding, or else warns of it.
  bool treats(Treatment treatment, const std::string& done, const std::string& what,
              const Fault& fault)
  {
    if (treatment == Treatment::Treat)
    {
      done_.push_back(done);
      treated_.emplace_back(fault.word);
      return true;
    }
    warnings_.push_back(text("The signal has ", what,
                             ", left as it is, which may spoil the results. See the property ",
                             fault.property, "."));
    return false;
  }

  bool drop(Range samples, Treatment treatment, const char* kind, const Fault& fault)
  {
    samples = samples.within({0, piece_.size});
    const auto timeAt = [&](Index i) { return rounded(time_.find(isFinite, i).second, 6); };
    const std::string from = timeAt(samples.begin);
    const std::string what = text(kind, timeUnit_ != sampleUnit ? " from time " : " from sample ",
                                  from, " to ", timeAt(samples.end - 1));
    if (!treats(treatment, what + " was left out", what, fault))
    {
      return false;
    }
    leaveOut(samples);
    return true;
  }

  void leaveOut(Range samples)
  {
    const Range here = samples.within(piece_.held);
    std::fill_n(values_.begin() + (here.size() > 0 ? here.begin - piece_.held.begin : 0),
                here.size(), missing);
  }

  const Piece& piece_;
  const Samples& time_;
  const std::string& timeUnit_;
  const ConditioningSettings& settings_;
  Span<double> values_;
  Samples x_;
  Profile profile_;
  std::optional<Blocks> blocks_;
  std::vector<std::string> done_;
  std::vector<std::string> treated_;
  std::vector<std::string> warnings_;
};

} // namespace

Conditioning condition(const Samples& x, const Samples& time, const std::string& timeUnit,
                       const Given& given, const ConditioningSettings& settings,
                       Span<double> conditioned)
{
  x.copyHeld(conditioned);
  Conditioner conditioner(time, timeUnit, settings, conditioned);
  conditioner.keepStretch();
  if (conditioner.survey(given))
  {
    conditioner.mendSpikes();
    conditioner.dropIdle();
    conditioner.removeDrift();
    conditioner.dropStartUp();
    conditioner.removeMains();
    conditioner.noteClipping();
  }
  return conditioner.outcome();
}

} // namespace ordinal
