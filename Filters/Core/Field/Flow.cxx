#include "Core/Field/Flow.h"

#include "Core/Analysis/Analysis.h"
#include "Core/Field/PhaseAverage.h"
#include "Plain/Error.h"
#include "Plain/TimeUnits.h"

#include <map>

namespace ordinal
{
namespace
{

Span<const double> settledTimesOf(const Amplitudes& flow, Span<const double> times)
{
  return times.subspan(flow.settling.start, flow.modes.rows());
}

Span<const double> modeOf(const Amplitudes& flow, Index mode)
{
  return {flow.modes.col(mode).data(), flow.modes.rows()};
}

} // namespace

FlowVerdict judgeFlow(const Amplitudes& flow, Span<const double> times, bool conditions,
                      const Work& work)
{
  if (flow.leading() == 0)
  {
    return {Behaviour::Steady};
  }
  times = settledTimesOf(flow, times);
  Recording modes{{}, {times.begin(), times.end()}};
  for (const Index k : flow.state())
  {
    modes.channels.push_back({text(k), {modeOf(flow, k).begin(), modeOf(flow, k).end()}});
  }
  MethodSettings settings;
  settings.conditioning = conditions ? settings.conditioning : ConditioningSettings::none();
  const Verdict verdict = Analysis(modes, settings, work).system().judged({}, work).verdict;
  return {verdict.behaviour,
          verdict.period,
          verdict.duration,
          {verdict.frequencies[0], verdict.frequencies[1]}};
}

std::string summaryOfOthers(const std::vector<NamedValues>& histories, Span<const double> times,
                            const Work& work)
{
  constexpr std::size_t mostJudged = 6;
  std::map<std::string, std::vector<std::string>> byState;
  std::size_t judged = 0;
  for (const NamedValues& one : histories)
  {
    std::string state = "steady";
    if (stirringOf(one.values) == Stirring::Plain)
    {
      const Recording recording{{one}, {times.end() - one.values.size(), times.end()}};
      state = judged++ < mostJudged
                  ? lowerCase(nameOf(
                        Analysis(recording, {}, work).system().judged({}, work).verdict.behaviour))
                  : "undecided";
    }
    byState[state == "undecided" || state == "noisycycle" ? "moving" : state].push_back(one.name);
  }
  std::string clauses;
  for (const auto& [state, names] : byState)
  {
    clauses += text(clauses.empty() ? "" : ", and ", listOf(names),
                    names.size() > 1 ? " are " : " is ", state);
  }
  return "Of the other arrays, each at the liveliest of some places, " + clauses + '.';
}

double cycleOf(const Amplitudes& flow, Span<const double> times)
{
  times = settledTimesOf(flow, times);
  const double steps = flow.leading() > 0 ? profileOf(modeOf(flow, 0)).wholeCycle() : missing;
  return steps > 1
             ? steps * (times[times.size() - 1] - times[0]) / static_cast<double>(times.size() - 1)
             : missing;
}

Eigen::MatrixXd motionsOf(const Amplitudes& flow, const FlowVerdict& verdict,
                          Span<const double> times, const std::vector<Index>& steps)
{
  // So that most of what a place does is left to refute the fit.
  constexpr Index stepsPerHarmonic = 5;
  const auto count = static_cast<Index>(steps.size());
  const bool isPeriodic = verdict.behaviour == Behaviour::Periodic && verdict.duration > 0;
  const Index harmonics = std::min<Index>(count / stepsPerHarmonic, 8);
  Eigen::MatrixXd motions(count, 1 + (isPeriodic ? 2 * harmonics : flow.leading()));
  for (Index k = 0; k < count; ++k)
  {
    if (isPeriodic)
    {
      motions.row(k) = harmonicsAt((times[steps[k]] - times[0]) / verdict.duration, harmonics);
    }
    else
    {
      motions(k, 0) = std::sqrt(flow.variance);
      motions.row(k).tail(flow.leading()) =
          flow.modes.row(steps[k] - flow.settling.start).head(flow.leading());
    }
  }
  return motions;
}

std::string summaryOf(const Amplitudes& flow, Span<const double> times)
{
  const std::vector<Index> state = flow.state();
  const Index count = std::max(flow.leading(), state.empty() ? 0 : state.back() + 1);
  double share = 0;
  for (Index k = 0; k < count; ++k)
  {
    share += flow.shareOf(k);
  }
  const std::string startUp = summaryOf(flow.settling, times);
  return (count == 0 ? "Nothing moves by more than a solver's rounding, so there are no modes."
                     : text(count == 1 ? "The first mode holds "
                                       : text("The first ", count, " modes hold "),
                            rounded(100 * share), "% of the variance.")) +
         (startUp.empty() ? "" : " " + startUp);
}

std::string summaryOf(const Settling& settling, Span<const double> times)
{
  const std::string span =
      text(settling.start, " of ", times.size(), " steps, before time ", times[settling.start]);
  return settling.start == 0 ? ""
         : settling.settles
             ? text("The start-up is left out: ", span, '.')
             : text("The flow has not settled by its end, and its first quarter is left out: ",
                    span, '.');
}

} // namespace ordinal
