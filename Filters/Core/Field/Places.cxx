#include "Core/Field/Places.h"

#include "Core/Embedding/DelayChoice.h"
#include "Core/Field/Peaks.h"
#include "Core/Field/Rounding.h"
#include "Core/Network/Complexity.h"
#include "Core/Regime/Trend.h"
#include "Core/Sections/Scatter.h"
#include "Plain/Statistics.h"

#include <Eigen/Eigenvalues>
#include <numeric>

namespace ordinal
{
namespace
{

/// Judges one place after another, and keeps its memory for the next.
class PlaceJudge
{
public:
  PlaceJudge(const PlaceHistories& histories, int order, const Surroundings& around)
      : histories_(histories), order_(order), around_(around)
  {
  }

  Place judged(Index place);

private:
  double scatter();
  double misfit() const;
  Behaviour trend() const;
  Span<const double> laterPeaks() const;
  double lateRange() const;
  Behaviour alone(Index repeat, double quantum);
  Behaviour behaviour();
  int cyclesIn(Index returns) const;

  const PlaceHistories& histories_;
  int order_;
  const Surroundings& around_;
  Place place_;
  bool follows_ = false; ///< Whether its motion is mostly that of the whole flow.
  RunningPatterns::History history_;
  std::vector<double> stills_;
  std::vector<Return> returns_;
  std::optional<double> scatter_;
};

Place PlaceJudge::judged(Index place)
{
  place_ = {};
  histories_.patterns.get(place, around_.settling.start, history_);
  place_.windows =
      static_cast<int>(std::accumulate(history_.windows.begin(), history_.windows.end(), Index{0}));
  if (place_.windows == 0)
  {
    return place_;
  }
  const Disorder disorder = disorderOf(history_.windows, order_);
  place_.entropy = disorder.entropy;
  place_.complexity = disorder.complexity;
  place_.amplitude = history_.amplitude;
  place_.settledAmplitude = std::fmax(history_.settledAmplitude, 0);
  place_.returns = static_cast<int>(history_.returns);
  place_.meanReturnTime =
      history_.returnTime / static_cast<double>(std::max<Index>(history_.returns, 1));
  histories_.stills.get(place, around_.firstStill, stills_);
  scatter_.reset();
  place_.behaviour = behaviour();
  if (place_.behaviour == Behaviour::Periodic)
  {
    place_.scatter = 0;
  }
  else if (place_.behaviour != Behaviour::Steady && isFinite(scatter()))
  {
    const bool isKnown = place_.behaviour != Behaviour::Undecided;
    place_.period = isKnown ? 0 : -1;
    place_.scatter = scatter();
    if (returns_.size() >= fewestPeaksToJudge && place_.scatter <= cloudScatter &&
        (place_.behaviour == Behaviour::Chaotic || !isKnown))
    {
      place_.obscurity = obscurityOf(returns_);
    }
  }
  return place_;
}

/// Of the return map, which is made when first asked for; NaN where that has too few returns.
double PlaceJudge::scatter()
{
  constexpr std::size_t fewestReturns = 6;
  if (!scatter_)
  {
    const std::vector<double>& values = history_.values;
    returns_.clear();
    for (std::size_t k = 1; k < values.size(); ++k)
    {
      if (isFinite(values[k - 1] + values[k]))
      {
        returns_.push_back({0, values[k - 1], values[k]});
      }
    }
    scatter_ = returns_.size() >= fewestReturns ? scatterOf(returns_) : missing;
  }
  return *scatter_;
}

/// The share of the variance of the stills that no mixture of the flow's motions has. It is NaN
/// where they are too few to tell.
double PlaceJudge::misfit() const
{
  constexpr Index fewestToSpare = 12;
  const Eigen::MatrixXd& motions = around_.motions;
  const Index spare = motions.rows() - motions.cols();
  if (spare < fewestToSpare)
  {
    return missing;
  }
  const Eigen::Map<const Eigen::ArrayXd> values(stills_.data(), motions.rows());
  const Eigen::Matrix<double, Eigen::Dynamic, 1, 0, Stills::most> x = values - values.mean();
  double fitted = 0;
  for (Index k = 0; k < motions.cols(); ++k)
  {
    fitted += std::pow(motions.col(k).dot(x), 2);
  }
  return (1 - fitted / x.squaredNorm()) * static_cast<double>(motions.rows() - 1) /
         static_cast<double>(spare);
}

/// By the ranges of the stages, of which the first ones may be a start-up.
Behaviour PlaceJudge::trend() const
{
  const auto& ranges = history_.ranges;
  const double growth = growthAmong({ranges.begin() + RunningPatterns::stages / 4, ranges.end()});
  return growth > 1 ? Behaviour::Growing : growth < 1 ? Behaviour::Decaying : Behaviour::Undecided;
}

/// Harmonics give a cycle several peaks, so a period is counted in the cycles of the flow wherever
/// it lasts a whole number of them.
int PlaceJudge::cyclesIn(Index returns) const
{
  constexpr double slack = 0.1;
  const double cycles = static_cast<double>(returns) * history_.settledReturnTime / around_.cycle;
  const double whole = std::max(std::round(cycles), 1.0);
  return static_cast<int>(follows_ || std::abs(cycles - whole) < slack
                              ? std::fmin(whole, static_cast<double>(returns))
                              : static_cast<double>(returns));
}

/// By its own history. `repeat` is that of its later peaks.
Behaviour PlaceJudge::alone(Index repeat, double quantum)
{
  const Behaviour trend = this->trend();
  if (trend != Behaviour::Undecided)
  {
    return trend;
  }
  if (repeat > 0 && repeatOf(laterPeaks(), lateRange(), 0) > 0)
  {
    return Behaviour::Periodic;
  }
  constexpr double rough = 0.03; // Of its range, from step to step. A flow is smoother.
  constexpr double cloud = 0.8;
  const Span<const double> peaks(history_.settledPeaks);
  const bool isRough = history_.roughness > rough * history_.settledAmplitude;
  const Behaviour ofPeaks = isRough && peaks.size() >= fewestPeaksToJudge && scatter() > cloud
                                ? Behaviour::Stochastic
                                : behaviourOfPeaks(peaks, quantum);
  // Chaos in narrow bands repeats as nearly as coarse steps let a cycle do.
  if (repeat > 0 && ofPeaks != Behaviour::Chaotic)
  {
    return Behaviour::Periodic;
  }
  // Few peaks of chaos are often not forecast either.
  return ofPeaks == Behaviour::Stochastic && !isRough && peaks.size() < peaksForChaos
             ? Behaviour::Undecided
             : ofPeaks;
}

/// The way to a cycle may outlast the start-up of the whole, so only these must repeat.
Span<const double> PlaceJudge::laterPeaks() const
{
  constexpr Index enough = 12;
  const Span<const double> peaks(history_.settledPeaks);
  const Index later =
      std::min(peaks.size(), std::max(static_cast<Index>(history_.values.size()) / 2, enough));
  return peaks.subspan(peaks.size() - later, later);
}

double PlaceJudge::lateRange() const
{
  return std::fmax(history_.ranges.rbegin()[0], history_.ranges.rbegin()[1]);
}

Behaviour PlaceJudge::behaviour()
{
  // Shares of the variance that the flow's motions miss: one that leaves no room for another
  // motion, one that noise or coarse steps account for, and one that leaves theirs the greater
  // part.
  constexpr double exact = 0.001;
  constexpr double close = 0.1;
  constexpr double most = 0.5;
  // Shares of the largest range on the mesh: no motion at all, and one that may be a solver's
  // error.
  constexpr double negligible = 1e-4;
  constexpr double faint = 0.003;

  const double range = history_.settledAmplitude;
  // Two levels that are far apart beside their size are a signal.
  const double quantum = range < faint * around_.level ? quantumOf(finiteOf(stills_)) : 0;
  if (!(range > negligible * around_.range && range > fewQuanta * quantum))
  {
    return isFinite(range) ? Behaviour::Steady : Behaviour::Undecided;
  }
  const FlowVerdict& flow = around_.verdict;
  const bool isFlowPeriodic = flow.behaviour == Behaviour::Periodic;
  const double unfitted = misfit();
  const bool isFaint = range < faint * around_.range;
  const bool isExact =
      unfitted < exact || (unfitted < most && std::sqrt(unfitted) * range < faint * around_.range);
  follows_ = isExact || unfitted < (isFlowPeriodic ? close : most);

  const Index repeat = repeatOf(laterPeaks(), lateRange(), std::max(history_.roughness, quantum));
  Behaviour own = isExact && isFlowPeriodic ? Behaviour::Periodic : alone(repeat, quantum);
  // Peaks that are few, coarse or mixed from several swings say less than the modes do.
  const bool isUnexplained = own == Behaviour::Undecided || own == Behaviour::Stochastic;
  const bool isFlowOfOneKind = flow.behaviour != Behaviour::Changing &&
                               flow.behaviour != Behaviour::NoisyCycle &&
                               flow.behaviour != Behaviour::Steady;
  // Nor is what little a place adds to a regular flow, or to any flow where it is faint, chaos.
  const bool isSpurious = isFaint || (own == Behaviour::Chaotic && unfitted < close &&
                                      flow.behaviour != Behaviour::Undecided &&
                                      flow.behaviour != Behaviour::Stochastic);
  if ((isUnexplained || isSpurious) && follows_ && isFlowOfOneKind)
  {
    own = flow.behaviour;
  }
  else if (const bool isRounding = range <= around_.rounding * around_.level;
           isUnexplained ? isRounding || (isFaint && isFlowPeriodic)
                         : isRounding && flow.behaviour == Behaviour::Steady)
  {
    own = Behaviour::Steady;
  }
  if (own == Behaviour::Periodic)
  {
    const int ofFlow = static_cast<int>(std::max<Index>(flow.period, 1));
    place_.period = repeat == 0                              ? ofFlow
                    : isFlowPeriodic && (isExact || isFaint) ? std::min(cyclesIn(repeat), ofFlow)
                                                             : cyclesIn(repeat);
  }
  return own;
}

/// Its columns span what those of `functions` do, however nearly some of them repeat others.
Eigen::MatrixXd basisOf(const Eigen::MatrixXd& functions)
{
  constexpr double repeated = 1e-10;
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solved(functions.transpose() * functions);
  const Eigen::ArrayXd squares = solved.eigenvalues();
  const Index count = (squares > repeated * squares.maxCoeff()).count();
  return functions * (solved.eigenvectors().rightCols(count) *
                      squares.tail(count).rsqrt().matrix().asDiagonal());
}

} // namespace

PlaceHistories::PlaceHistories(Index places, Index steps, const Window& window, Index mostReturns)
    : patterns(places, steps, window, mostReturns), stills(places, steps)
{
}

double PlaceHistories::bytesPerPlace(const Window& window, Index mostReturns)
{
  return RunningPatterns::bytesPerPlace(window, mostReturns) + Stills::bytesPerPlace;
}

void PlaceHistories::add(double time, const Samples::Converter& read, const Work& work)
{
  patterns.add(time, read, work);
  stills.add(read, work);
}

Surroundings::Surroundings(const Amplitudes& flow, const FlowVerdict& judged,
                           Span<const double> times, Span<const PlaceHistories> histories,
                           const Processes& processes)
    : settling(flow.settling), verdict(judged),
      cycle(judged.behaviour == Behaviour::Periodic && judged.period > 0
                ? judged.duration / static_cast<double>(judged.period)
                : cycleOf(flow, times)),
      rounding(flow.rounding)
{
  std::vector<Index> steps = Stills::stepsAmong(times.size());
  firstStill = std::lower_bound(steps.begin(), steps.end(), settling.start) - steps.begin();
  steps.erase(steps.begin(), steps.begin() + firstStill);
  motions = basisOf(motionsOf(flow, verdict, times, steps));

  // One component of a vector may hold nothing but the error of the others.
  range = std::sqrt(flow.variance);
  for (const PlaceHistories& some : histories)
  {
    for (Index place = 0; place < some.patterns.places(); ++place)
    {
      const Extremes seen = some.patterns.extremesFrom(place, settling.start);
      if (seen.low < seen.high)
      {
        level = std::max({level, -seen.low, seen.high});
        range = std::max(range, some.patterns.returnsOf(place) > 0 ? seen.high - seen.low : 0);
      }
    }
  }
  for (double* largest : {&level, &range})
  {
    const std::vector<double> ofAll = processes.each(*largest);
    *largest = *std::max_element(ofAll.begin(), ofAll.end());
  }
}

std::vector<Place> placesOf(const PlaceHistories& histories, int order,
                            const Surroundings& surroundings, const Work& work)
{
  constexpr Index batch = 256;
  const Index count = histories.patterns.places();
  std::vector<Place> places(count);
  work.forEachJob((count + batch - 1) / batch,
                  [&](Index job, const Work&)
                  {
                    PlaceJudge judge(histories, order, surroundings);
                    for (Index k = job * batch; k < std::min((job + 1) * batch, count); ++k)
                    {
                      places[k] = judge.judged(k);
                    }
                  });
  return places;
}

Index delayForAll(const std::vector<std::vector<double>>& histories, int order, const Work& work)
{
  constexpr double lively = 0.1; // Of the largest deviation.
  std::vector<double> deviations;
  Extremes range;
  for (const auto& history : histories)
  {
    range.add(deviations.emplace_back(deviationOf(finiteOf(history))));
  }
  std::vector<double> delays(histories.size(), missing);
  work.forEachJob(static_cast<Index>(histories.size()),
                  [&](Index k, const Work&)
                  {
                    if (deviations[k] > lively * range.high)
                    {
                      const DelayChoice choice = chooseWindowDelay(histories[k], order);
                      delays[k] = choice.isFallback ? missing : static_cast<double>(choice.delay);
                    }
                  });
  delays = finiteOf(delays);
  return delays.empty() ? 0 : std::lround(medianOf(delays));
}

} // namespace ordinal
