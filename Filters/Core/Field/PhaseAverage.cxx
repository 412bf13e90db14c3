#include "Core/Field/PhaseAverage.h"

#include "Plain/Error.h"

#include <Eigen/Cholesky>

namespace ordinal
{
namespace
{

bool liesAmong(double time, Span<const double> times)
{
  return times[0] <= time && time <= times[times.size() - 1];
}

} // namespace

Eigen::RowVectorXd harmonicsAt(double phase, Index harmonics)
{
  Eigen::RowVectorXd values = Eigen::RowVectorXd::Ones(2 * harmonics + 1);
  for (Index k = 1; k <= harmonics; ++k)
  {
    const double angle = 2 * M_PI * static_cast<double>(k) * phase;
    values[2 * k - 1] = std::cos(angle);
    values[2 * k] = std::sin(angle);
  }
  return values;
}

std::vector<double> crossingsAmong(Span<const Return> returns, Span<const double> times)
{
  std::vector<std::pair<double, double>> ends;
  for (const Return& one : returns)
  {
    for (const double time : {one.time, one.time + one.returnTime})
    {
      ends.insert(ends.end(), liesAmong(time, times) ? 1 : 0, {time, one.returnTime});
    }
  }
  std::sort(ends.begin(), ends.end());
  std::vector<double> crossings;
  for (const auto& [time, length] : ends)
  {
    const bool isNew = crossings.empty() || time - crossings.back() > slackOfReturn * length;
    crossings.insert(crossings.end(), isNew ? 1 : 0, time);
  }
  return crossings;
}

PhaseFit::PhaseFit(Span<const Return> returns, Span<const double> times, Index most)
{
  std::vector<double> phases;
  double reached = -HUGE_VAL;
  for (const Return& one : returns)
  {
    const double end = one.time + one.returnTime;
    // The returns of a later iterate overlap.
    if (one.returnTime > 0 && liesAmong(one.time, times) && liesAmong(end, times) &&
        one.time > reached - slackOfReturn * one.returnTime)
    {
      for (const double* time =
               std::lower_bound(times.begin(), times.end(), std::max(one.time, reached));
           *time < end; ++time)
      {
        sums.steps.push_back(time - times.begin());
        phases.push_back((*time - one.time) / one.returnTime);
      }
      used.push_back(one);
      reached = end;
      duration += (one.returnTime - duration) / static_cast<double>(++cycles);
    }
  }
  if (phases.empty())
  {
    throw Error("No return of the map lies between the mesh's times ", times[0], " and ",
                times[times.size() - 1],
                ". Give a map that has returns, made from a series with the mesh's own times.");
  }

  std::vector<double> sorted = phases;
  std::sort(sorted.begin(), sorted.end());
  double gap = sorted.front() + 1 - sorted.back();
  for (std::size_t k = 1; k < sorted.size(); ++k)
  {
    gap = std::max(gap, sorted[k] - sorted[k - 1]);
  }
  // The fit is well conditioned while no gap is as long as half of the shortest wave.
  constexpr double longestGap = 0.45;
  harmonics = static_cast<Index>(std::min(longestGap / gap, static_cast<double>(most)));

  waves.resize(static_cast<Index>(phases.size()), 2 * harmonics + 1);
  for (Index k = 0; k < waves.rows(); ++k)
  {
    waves.row(k) = harmonicsAt(phases[k], harmonics);
  }
  const Eigen::MatrixXd products = waves.transpose() * waves;
  sums.weights = products.ldlt().solve(Eigen::MatrixXd(waves.transpose())).transpose();
}

std::string PhaseFit::summary() const
{
  return text("The mean of ", cycles, cycles == 1 ? " cycle" : " cycles", " of about ",
              rounded(duration, 4), " in time, from ", sums.steps.size(), " steps, with ",
              harmonics, harmonics == 1 ? " harmonic." : " harmonics.");
}

std::string PhaseFit::warning(Index wanted) const
{
  constexpr Index enough = 5;
  return harmonics >= std::min(wanted, enough)
             ? ""
             : text("The steps fall on so few phases that only ", harmonics,
                    " harmonics can be told. Save more steps, at an interval that does not go "
                    "evenly into the cycle.");
}

StepWeights interpolationAt(double time, Span<const double> times)
{
  const Index count = std::min<Index>(times.size(), 6);
  const Index next = std::upper_bound(times.begin(), times.end(), time) - times.begin();
  const Index first = std::clamp<Index>(next - count / 2, 0, times.size() - count);
  StepWeights sum{{}, Eigen::MatrixXd::Ones(count, 1)};
  for (Index k = first; k < first + count; ++k)
  {
    sum.steps.push_back(k);
    for (Index other = first; other < first + count; ++other)
    {
      sum.weights(k - first) *= other == k ? 1 : (time - times[other]) / (times[k] - times[other]);
    }
  }
  return sum;
}

} // namespace ordinal
