#include "Core/Dynamics/DelayExponent.h"

#include "Core/Dynamics/Growth.h"
#include "Core/Dynamics/MeanError.h"
#include "Core/Dynamics/Skill.h"
#include "Core/Model/Feedback.h"
#include "Core/Model/Modelled.h"
#include "Core/Signal/Resampling.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// A small deviation from the record, under a law with a delay. Time is in the parts of its path.
class Deviation
{
public:
  Deviation(const Feedback::Path& path, double delay, bool isFlow)
      : path_(path), isFlow_(isFlow), step_(1 / static_cast<double>(path.parts)),
        whole_(static_cast<Index>(delay / step_)),
        share_(delay / step_ - static_cast<double>(whole_)),
        values_(Eigen::ArrayXd::Zero(path.misses.size()))
  {
  }

  /// The parts that make up its state.
  Index memory() const { return whole_ + 2; }
  Index span() const { return memory() / 4 + 1; }
  auto stateAt(Index time) { return values_.segment(time + 1 - memory(), memory()); }

  /// Through the `times`, driven by the law's misses if `isForced`. Returns false at a gap.
  bool advance(Range times, bool isForced)
  {
    const auto driveAt = [&](Index i)
    {
      return path_.byPast[i] *
                 ((1 - share_) * values_[i - whole_] + share_ * values_[i - whole_ - 1]) +
             (isForced ? path_.misses[i] : 0);
    };
    for (Index i = times.begin; i < times.end; ++i)
    {
      const double rate = path_.byPresent[i] * values_[i] + driveAt(i);
      // A flow takes the trapezoidal rule.
      values_[i + 1] = isFlow_ ? (values_[i] + step_ / 2 * (rate + driveAt(i + 1))) /
                                     (1 - step_ / 2 * path_.byPresent[i + 1])
                               : values_[i] + rate;
    }
    return isFinite(values_[times.end]);
  }

  /// Takes out what is only a shift along a flow. That part can grow large without any chaos, and
  /// the law's errors would turn some of it into stretching.
  void keepAcrossFlow(Index time)
  {
    const auto along = path_.rates.segment(time + 1 - memory(), memory());
    const double shift = (stateAt(time) * along).sum() / along.square().sum();
    if (isFlow_ && isFinite(shift))
    {
      stateAt(time) -= shift * along;
    }
  }

  Index end() const { return values_.size(); }
  double at(Index time) const { return values_[time]; }

private:
  const Feedback::Path& path_;
  bool isFlow_;
  double step_;
  Index whole_;
  double share_;
  Eigen::ArrayXd values_;
};

/// In nats, for each span of a quarter of the delay. The deviation is given a few delays to
/// settle, at first and after each gap.
Growth growthOf(Deviation deviation)
{
  constexpr Index settling = 12;
  const Index span = deviation.span();
  std::vector<double> logs;
  Index taken = 0;
  for (Index time = deviation.memory(); time + span < deviation.end(); time += span)
  {
    if (taken == 0)
    {
      deviation.stateAt(time) = Eigen::ArrayXd::LinSpaced(deviation.memory(), 0, 1);
    }
    deviation.stateAt(time) /= deviation.stateAt(time).matrix().norm();
    taken = deviation.advance({time, time + span}, false) ? taken + 1 : 0;
    deviation.keepAcrossFlow(time + span);
    if (taken > settling)
    {
      logs.push_back(std::log(deviation.stateAt(time + span).matrix().norm()));
    }
  }
  return {Eigen::Map<Eigen::VectorXd>(logs.data(), static_cast<Index>(logs.size()))};
}

/// See errorAhead().
double errorAhead(Deviation deviation, Index horizon)
{
  constexpr Index origins = 200;
  std::vector<double> errors;
  for (Index time = deviation.memory(); time + horizon < deviation.end();
       time += deviation.end() / origins + 1)
  {
    deviation.stateAt(time) = 0;
    if (deviation.advance({time, time + horizon}, true))
    {
      errors.push_back(std::min(std::abs(deviation.at(time + horizon)), uselessError));
    }
  }
  return meanOf(errors);
}

} // namespace

std::optional<Exponent> delayExponentOf(const Channel& signal, const Work& work)
{
  constexpr Index mostValues = 24000;
  // The law's sharp turns need a finer step than the signal's cycle does.
  constexpr int mostHalvings = 4;
  const Record& record = signal.record;
  const bool isFlow = record.isFlow();
  if (!(record.timePerValue > 0) || !signal.profile.varies())
  {
    return std::nullopt;
  }
  const Resampled even = resampled(record.values, modelStepOf({&signal, 1}, mostHalvings));
  const Eigen::ArrayXd x = standardised(even.values, firstValuesOf(even.values, mostValues));
  const auto feedback = Feedback::of(x, isFlow);
  if (!feedback || !(feedback->laws()[0].unexplained < 2 * mostUnexplained))
  {
    return std::nullopt;
  }
  const double delay = feedback->delay();
  // A feedback swings within about four delays. A much shorter lag only stands in for the second
  // variable of an oscillator, and a law of two variables would make up its stretching.
  constexpr double mostDelaysInCycle = 7;
  if (isFlow && mostDelaysInCycle * delay * even.step < record.cycle)
  {
    return std::nullopt;
  }
  // By the best law, by the next, and by the best with more noise.
  std::array<Feedback::Path, 3> paths;
  std::array<Growth, 3> growths;
  work.forEachIndex(paths.size(),
                    [&](Index k)
                    {
                      paths[k] = feedback->pathOf(feedback->laws()[k % 2], k == 2);
                      growths[k] = growthOf(Deviation(paths[k], delay, isFlow));
                    });
  if (!growths[0].stretches())
  {
    return std::nullopt;
  }
  const Deviation deviation(paths[0], delay, isFlow);
  const double span = static_cast<double>(deviation.span()) / static_cast<double>(paths[0].parts);
  const double rate = growths[0].means()[0] / span;
  const double ofParts =
      marginOf(slowVariationOf({growths[0].logs.data(), growths[0].logs.rows()})) / span;
  // Noise blunts the law's turns in all its forms alike.
  const double ofModel =
      std::hypot(growths[1].means()[0] / span - rate, 2 * (growths[2].means()[0] / span - rate),
                 rate * std::hypot(0.02, feedback->laws()[0].unexplained));
  const Index horizon = horizonOf(rate, delay);
  const double time = even.step * record.timePerValue;

  Exponent exponent = estimateOf(rate, ofParts, ofModel, rate, time);
  exponent.method = Estimator::Delay;
  exponent.dimension = 0;
  exponent.window = std::lround(delay * even.step);
  exponent.cycles = record.wholeCycles();
  exponent.feedbackDelay = (delay + (isFlow ? 0 : 1)) * time;
  exponent.overNulls =
      errorAhead(deviation, horizon * paths[0].parts) /
      nullErrorAhead(x, isFlow ? std::min(record.cycle / even.step, delay) : 1, horizon);
  return exponent.stretches() && exponent.hasSkill() ? std::optional(exponent) : std::nullopt;
}

} // namespace ordinal
