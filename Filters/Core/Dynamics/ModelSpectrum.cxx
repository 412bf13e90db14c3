#include "Core/Dynamics/ModelSpectrum.h"

#include "Core/Dynamics/LocalRates.h"
#include "Core/Dynamics/ModelRates.h"
#include "Core/Dynamics/NullModels.h"
#include "Core/Model/Modelled.h"
#include "Core/Signal/Resampling.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

/// One coordinate of a state: a channel, so many delays ago.
struct Coordinate
{
  Index channel;
  Index delays;
};
using Coordinates = std::vector<Coordinate>;

/// Noise of a few percent leaves this much of the motion unexplained, and a missing variable more.
constexpr double usualUnexplained = 0.05;

struct GlobalRates
{
  std::optional<ModelRates> rates;
  Coordinates coordinates;
  Eigen::ArrayXd unexplained;
};

/// Whether a law of another kind could add nothing.
bool isSettled(const GlobalRates& found)
{
  constexpr double slight = 0.01;
  const auto& rates = found.rates;
  return rates && rates->supported() == rates->values.size() &&
         (found.unexplained <= slight).all() && rates->ofModel[0] <= 5 * slight * rates->values[0];
}

/// A local law has forecast better, so where it differs, the `global` one is in doubt, and by more.
/// Returns whether that still says more.
bool outdoes(ModelRates& global, const ModelRates& local)
{
  const Index count = local.supported();
  const Index shared = global.values.size() == local.values.size() ? local.values.size() : 1;
  for (Index k = 0; k < shared; ++k)
  {
    // Where it does not decide a contraction, it still shows that there is at least so much.
    const double excess = 2 * (global.values[k] - local.values[k]);
    global.ofModel[k] =
        std::hypot(global.ofModel[k], k == 0 || k < count ? excess : std::max(excess, 0.0));
  }
  if (shared < count)
  {
    return false;
  }
  const auto errorOf = [&](const ModelRates& rates) {
    return (rates.ofModel.head(count) / local.values.abs().max(local.values[0]).head(count)).sum();
  };
  return global.supported() != count ? global.supported() > count
                                     : errorOf(global) < errorOf(local);
}

/// The channels at the rate of a model, which bounds the work on them.
class ModelledChannels
{
public:
  ModelledChannels(const Channels& channels, const Work& work);

  /// A flow's delay is this `share` of a cycle.
  Motion motionOf(const Coordinates& coordinates, double share = 1.0 / 8) const;

  /// By one law for the whole motion, or by a local one where that shows more.
  Spectrum spectrumOf(const std::vector<Index>& taken) const;

  double cycles() const;

private:
  Index delayOf(double share) const { return std::max<Index>(std::lround(share * cycle_), 1); }
  std::optional<Coordinates> completed(const Coordinates& coordinates,
                                       const Eigen::ArrayXd& unexplained) const;
  std::optional<ModelRates> checkedRatesOf(const Coordinates& coordinates,
                                           const Motion& motion) const;
  /// Adds delays until a model shows stretching, or they no longer help.
  GlobalRates globalRatesOf(Coordinates coordinates, Motion motion) const;
  Spectrum described(const ModelRates& rates, const Coordinates& coordinates) const;

  const Channels& channels_;
  const Work& work_;
  StateRows values_;
  double cycle_ = 1; ///< In values.
  double step_ = 1;  ///< In samples.
};

ModelledChannels::ModelledChannels(const Channels& channels, const Work& work)
    : channels_(channels), work_(work)
{
  // Spikes need up to four times the usual rate.
  constexpr int mostHalvings = 2;
  constexpr Index mostValues = 200000; // Of all channels together.
  constexpr Index fewestRows = 8000;   // For the terms of a quadratic in many.
  const double step = modelStepOf(channels.used, mostHalvings);
  const auto count = static_cast<Index>(channels.used.size());
  Range taken;
  for (Index k = 0; k < count; ++k)
  {
    const Resampled even = resampled(channels.used[k].record.values, step);
    if (k == 0)
    {
      taken =
          firstValuesOf(even.values, std::max(mostValues / std::max<Index>(count, 3), fewestRows));
      values_.resize(taken.size(), count);
      step_ = even.step;
    }
    values_.col(k) = standardised(even.values, taken);
  }
  cycle_ = channels.cycle() / step_;
}

double ModelledChannels::cycles() const
{
  return static_cast<double>(values_.array().isFinite().rowwise().all().count()) / cycle_;
}

Motion ModelledChannels::motionOf(const Coordinates& coordinates, double share) const
{
  StateRows states = StateRows::Constant(values_.rows(), coordinates.size(), missing);
  for (Index k = 0; k < states.cols(); ++k)
  {
    const Index rows = std::max<Index>(states.rows() - coordinates[k].delays * delayOf(share), 0);
    states.col(k).tail(rows) = values_.col(coordinates[k].channel).head(rows);
  }
  return {std::move(states), cycle_ != 1, work_};
}

/// With the one more delay that helps most, if it helps enough.
std::optional<Coordinates> ModelledChannels::completed(const Coordinates& coordinates,
                                                       const Eigen::ArrayXd& unexplained) const
{
  // In more dimensions, only a quadratic could be fitted.
  constexpr std::size_t mostWithDelays = 8;
  // Any delay helps a little with what is only the error of the model's form.
  constexpr double slight = 0.003;
  std::optional<Coordinates> best;
  double mostGain = 0;
  for (const Coordinate& own : coordinates)
  {
    if (own.delays > 0 || coordinates.size() >= mostWithDelays)
    {
      continue;
    }
    Coordinates more = coordinates;
    more.push_back({own.channel, std::count_if(more.begin(), more.end(),
                                               [&](const Coordinate& one)
                                               { return one.channel == own.channel; })});
    const Eigen::ArrayXd left = motionOf(more).leastUnexplained().head(unexplained.size());
    const Eigen::ArrayXd gains = (unexplained + slight) / (left + slight);
    if (gains.maxCoeff() >= 2 && gains.prod() > mostGain)
    {
      mostGain = gains.prod();
      best = std::move(more);
    }
  }
  return best;
}

/// Delays bend the attractor, and a model of it can be wrong in a way that other forms share. So
/// another delay must give the same rates.
std::optional<ModelRates> ModelledChannels::checkedRatesOf(const Coordinates& coordinates,
                                                           const Motion& motion) const
{
  auto rates = ratesOf(motion, cycle_, work_);
  if (!rates || cycle_ == 1 || coordinates.back().delays == 0)
  {
    return rates;
  }
  const double share = std::max(1.0 / 5, 2 / cycle_);
  const auto again = ratesOf(motionOf(coordinates, share), cycle_, work_);
  if (again)
  {
    rates->ofModel = (rates->ofModel.square() + (again->values - rates->values).square()).sqrt();
  }
  return again && rates->supported() > 0 ? rates : std::nullopt;
}

GlobalRates ModelledChannels::globalRatesOf(Coordinates coordinates, Motion motion) const
{
  for (;; motion = motionOf(coordinates))
  {
    const Eigen::ArrayXd unexplained = motion.leastUnexplained();
    const bool looksWhole = unexplained.maxCoeff() <= usualUnexplained;
    auto next = looksWhole ? std::nullopt : completed(coordinates, unexplained);
    auto rates = next || unexplained.maxCoeff() > mostUnexplained
                     ? std::nullopt
                     : checkedRatesOf(coordinates, motion);
    next = looksWhole && !rates ? completed(coordinates, unexplained) : next;
    if (!next)
    {
      return {std::move(rates), coordinates, unexplained};
    }
    coordinates = *next;
  }
}

Spectrum ModelledChannels::spectrumOf(const std::vector<Index>& taken) const
{
  Coordinates own;
  for (const Index channel : taken)
  {
    own.push_back({channel, 0});
  }
  const Motion motion = motionOf(own);
  GlobalRates global = globalRatesOf(own, motion);
  const auto local = isSettled(global) ? std::nullopt
                                       : localRatesOf(motion.states(), cycle_,
                                                      motion.leastUnexplained().mean(), work_);
  if (local && !(global.rates && outdoes(*global.rates, local->rates)) &&
      local->rates.supported() > 0)
  {
    Coordinates kept;
    for (const Index k : local->kept)
    {
      kept.push_back(own[k]);
    }
    return described(local->rates, kept);
  }
  if (global.rates && global.rates->supported() > 0)
  {
    return described(*global.rates, global.coordinates);
  }
  std::vector<Index> explained;
  for (std::size_t k = 0; k < taken.size(); ++k)
  {
    explained.insert(explained.end(),
                     global.unexplained[static_cast<Index>(k)] <= usualUnexplained ? 1 : 0,
                     taken[k]);
  }
  return explained.empty() || explained == taken ? Spectrum() : spectrumOf(explained);
}

Spectrum ModelledChannels::described(const ModelRates& rates, const Coordinates& coordinates) const
{
  const double time = step_ * channels_.used[0].record.timePerValue;
  Spectrum spectrum;
  Index window = 1;
  for (const Coordinate& one : coordinates)
  {
    spectrum.channels.insert(spectrum.channels.end(), one.delays == 0 ? 1 : 0,
                             channels_.used[one.channel].name);
    spectrum.delays += one.delays == 0 ? 0 : 1;
    window = std::max<Index>(
        window, 1 + std::lround(static_cast<double>(one.delays * delayOf(1.0 / 8)) * step_));
  }
  // Delays bend a flow's attractor so much that its contraction is often wrong in all models alike.
  // They also make a circle of an unrecorded drive, whose radius passes for a second zero.
  std::vector<Exponent>& listed = spectrum.exponents;
  Index count = 0;
  for (; count < rates.supported() &&
         (count < 2 || !rates.zero || spectrum.delays == 0 || listed.back().stretches());
       ++count)
  {
    Exponent& exponent =
        listed.emplace_back(estimateOf(rates.values[count], rates.ofParts[count],
                                       rates.ofModel[count], rates.scaleOf(count), time));
    exponent.dimension = static_cast<int>(coordinates.size());
    exponent.cycles = static_cast<Index>(cycles());
    exponent.window = window;
    exponent.overNulls = rates.overNulls;
  }
  // In such a system, the parts of the record differ in each exponent, and not in the sum.
  const double errorOfSum =
      std::hypot(rates.ofModel.head(count).matrix().norm(), 5 * leastBias * rates.values[0]);
  spectrum.isConservative =
      std::abs(rates.values.head(count).sum()) <= errorOfSum && 5 * errorOfSum <= rates.values[0];
  return spectrum;
}

} // namespace

Spectrum modelSpectrumOf(const Channels& channels, const Work& work)
{
  // A model has up to 170 terms, and each needs a few states.
  constexpr double fewestStates = 400;
  if (channels.used.empty() || !(channels.cycle() >= 1 && channels.used[0].record.timePerValue > 0))
  {
    return {};
  }
  const ModelledChannels modelled(channels, work);
  std::vector<Index> all(channels.used.size());
  std::iota(all.begin(), all.end(), 0);
  return modelled.cycles() >= std::max(fewestCyclesForChaos, fewestStates / channels.cycle())
             ? modelled.spectrumOf(all)
             : Spectrum();
}

} // namespace ordinal
