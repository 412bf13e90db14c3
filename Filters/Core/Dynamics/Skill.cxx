#include "Core/Dynamics/Skill.h"

#include "Core/Signal/Autocorrelation.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Statistics.h"

#include <Eigen/Cholesky>

namespace ordinal
{
namespace
{

double meanErrorOf(const Eigen::MatrixXd& misses)
{
  const Eigen::VectorXd errors = misses.cwiseAbs2().rowwise().mean().cwiseSqrt();
  return meanOf(finiteOf({errors.data(), errors.size()}));
}

double linearErrorAhead(const StateRows& states, double cycle, Index horizon)
{
  constexpr Index mostOrigins = 1500;
  constexpr Index originsPerTerm = 12;
  constexpr Index mostTerms = 80;
  const Index dimension = states.cols();
  const Index spacing = std::max<Index>(std::lround(cycle / 8), 1);
  // Gaps may leave few windows whole, and a shorter one is then taken.
  for (Index lags = std::max<Index>(mostTerms / dimension, 1); lags > 0; lags /= 2)
  {
    const Index past = (lags - 1) * spacing;
    const Index places = states.rows() - past - horizon;
    Eigen::MatrixXd sides(std::clamp<Index>(places, 0, mostOrigins), (lags + 1) * dimension + 1);
    Index count = 0;
    for (Index k = 0; k < sides.rows(); ++k)
    {
      const Index first = places > mostOrigins ? offBeat(k, places) : k;
      sides.row(count) << 1,
          states(Eigen::seqN(first, lags, spacing), Eigen::indexing::all).reshaped().transpose(),
          states.row(first + past + horizon);
      count += sides.row(count).allFinite() ? 1 : 0;
    }
    const auto terms = sides.topLeftCorner(count, lags * dimension + 1);
    const auto later = sides.topRightCorner(count, dimension);
    if (count >= originsPerTerm * terms.cols() || lags == 1)
    {
      Eigen::MatrixXd squares = 1e-9 * Eigen::MatrixXd::Identity(terms.cols(), terms.cols());
      squares.selfadjointView<Eigen::Lower>().rankUpdate(terms.transpose());
      return meanErrorOf(terms * squares.ldlt().solve(terms.transpose() * later) - later);
    }
  }
  return missing;
}

double repeatingErrorAhead(const StateRows& states, double cycle, Index horizon)
{
  constexpr Index mostRows = 8000;
  const Index rows = std::min(states.rows(), mostRows);
  std::vector<Span<const double>> columns;
  for (Index axis = 0; axis < std::min<Index>(states.cols(), 4); ++axis)
  {
    columns.emplace_back(states.col(axis).data(), rows);
  }
  const Index lag = likestLagOf(columns, std::max<Index>(horizon, std::lround(0.75 * cycle)));
  return lag > 0 ? meanErrorOf(states.middleRows(lag, rows - lag) - states.topRows(rows - lag))
                 : missing;
}

} // namespace

Index horizonOf(double rate, double cycle)
{
  constexpr double mostCycles = 8;
  return std::lround(std::clamp(0.5 / rate, std::max(cycle / 2, 1.0), mostCycles * cycle));
}

double nullErrorAhead(const StateRows& states, double cycle, Index horizon)
{
  return std::fmin(linearErrorAhead(states, cycle, horizon),
                   repeatingErrorAhead(states, cycle, horizon));
}

} // namespace ordinal
