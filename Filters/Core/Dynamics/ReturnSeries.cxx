#include "Core/Dynamics/ReturnSeries.h"

#include "Core/Signal/Interpolation.h"
#include "Core/Signal/Smoothing.h"
#include "Core/Signal/Swings.h"
#include "Plain/Statistics.h"

#include <Eigen/Eigenvalues>

namespace ordinal
{
namespace
{

/// Appends the two series of the section at which `x` turns down. It is `wings` itself, or the size
/// of that.
void addSection(const std::vector<double>& x, const std::vector<double>& wings, double cycle,
                Index most, std::vector<ReturnSeries>& all)
{
  // A running mean turns down just where the two ends of its window change their order.
  const std::vector<double> level = smooth(x, {2 * static_cast<Index>(cycle / 12) + 1, 1});
  const Piece whole(static_cast<Index>(x.size()));
  const Samples samples(whole, wings);
  const auto reach = static_cast<Index>(cycle / 2);
  ReturnSeries heights;
  Eigen::MatrixXd shapes(most, 2 * reach + 1);
  Index count = 0;
  std::vector<double> returns;
  Index last = -1;
  forEachSwing(level, prominenceOf(deviationOf(finiteOf(x)), 0),
               [&](Index i, double sign)
               {
                 if (sign < 0 || count == most || !isFinite(samples[i - 1] + samples[i + 1]))
                 {
                   return;
                 }
                 const double rise = (level[i + 1] - level[i - 1]) / 2;
                 const double bend = 2 * level[i] - level[i - 1] - level[i + 1];
                 const double shift = bend > 0 ? rise / bend : 0;
                 const double side = wings[i] == x[i] ? 1 : -1;
                 for (Index k = -reach; k <= reach; ++k)
                 {
                   shapes(count, k + reach) =
                       side *
                       Interpolant(samples, i + k - (shift < 0 ? 1 : 0))(shift - std::floor(shift));
                 }
                 if (!shapes.row(count).allFinite())
                 {
                   return;
                 }
                 const bool follows = last >= 0 && std::all_of(&x[last], &x[i], isFinite);
                 heights.values.insert(heights.values.end(), follows ? 0 : 1, missing);
                 returns.insert(returns.end(), follows ? 1 : 0, static_cast<double>(i - last));
                 heights.values.push_back(level[i] + rise * shift / 2);
                 last = i;
                 ++count;
               });
  if (returns.empty())
  {
    return;
  }
  heights.meanReturn = meanOf(returns);
  const Eigen::MatrixXd centred =
      shapes.topRows(count).rowwise() - shapes.topRows(count).colwise().mean();
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(centred.transpose() * centred);
  const Eigen::VectorXd scores = centred * solver.eigenvectors().rightCols<1>();
  ReturnSeries components = heights;
  count = 0;
  for (double& value : components.values)
  {
    value = isFinite(value) ? scores[count++] : missing;
  }
  all.push_back(std::move(heights));
  all.push_back(std::move(components));
}

} // namespace

std::vector<ReturnSeries> returnSeriesOf(const Record& record, Index most)
{
  const std::vector<double>& x = record.values;
  if (!record.isFlow())
  {
    const auto first = std::find_if(x.begin(), x.end(), isFinite);
    return {{{first, first + std::min(most, x.end() - first)}}};
  }
  Extremes range;
  std::for_each(x.begin(), x.end(), [&](double value) { range.add(value); });
  const auto changed = [&](const auto& change)
  {
    std::vector<double> values(x.size());
    std::transform(x.begin(), x.end(), values.begin(),
                   [&](double value) { return change(value - (range.low + range.high) / 2); });
    return values;
  };
  const std::vector<double> upright = changed([](double value) { return value; });
  const std::vector<double> reversed = changed([](double value) { return -value; });
  std::vector<ReturnSeries> all;
  addSection(upright, upright, record.cycle, most, all);
  addSection(reversed, reversed, record.cycle, most, all);
  addSection(changed([](double value) { return std::abs(value); }), upright, record.cycle, most,
             all);
  return all;
}

} // namespace ordinal
