#include "Core/Dynamics/LocalRates.h"

#include "Core/Dynamics/Skill.h"
#include "Core/Model/LocalLaw.h"
#include "Core/Signal/Roughness.h"
#include "Plain/Statistics.h"

#include <numeric>

namespace ordinal
{
namespace
{

/// A law from each state to that a `stride` later. Its second half of targets are the states
/// themselves: where the data has no extent, their fit is flat, which tells how much of a
/// derivative is the data's.
class StrideLaw
{
public:
  StrideLaw(const StateRows& states, double cycle)
      : rows_(states.rows()), stride_(std::max<Index>(std::lround(cycle / 8), 1)),
        theilerWindow_(std::lround(cycle / 4)),
        law_(states.topRows(states.rows() - stride_),
             (Eigen::MatrixXd(states.rows() - stride_, 2 * states.cols())
                  << states.bottomRows(states.rows() - stride_),
              states.topRows(states.rows() - stride_))
                 .finished()),
        moves_(states.cols())
  {
    const Index rows = states.rows() - stride_;
    for (Index axis = 0; axis < states.cols(); ++axis)
    {
      const Eigen::VectorXd moves =
          (states.col(axis).tail(rows) - states.col(axis).head(rows)).cwiseAbs();
      moves_[axis] = meanOf(finiteOf({moves.data(), rows}));
    }
  }

  Index stride() const { return stride_; }

  /// How far a coordinate usually moves in a stride.
  double pace() const { return moves_.mean(); }

  /// The share of each one's motion that it misses at some states which it was not fitted to.
  Eigen::ArrayXd unexplainedBy(const LocalLaw::Form& form) const;

  /// With directions that the data does not decide shrinking by each of the `factors` in a stride.
  std::vector<LinearSteps> stepsOf(const LocalLaw::Form& form, const std::vector<double>& factors,
                                   const Work& work) const;

private:
  Index rows_;
  Index stride_;
  Index theilerWindow_;
  LocalLaw law_;
  Eigen::ArrayXd moves_;
};

Eigen::ArrayXd StrideLaw::unexplainedBy(const LocalLaw::Form& form) const
{
  const Eigen::MatrixXd misses = law_.missesOf(form, theilerWindow_, 20 * moves_.size() + 20);
  return misses.topRows(moves_.size()).array().abs().rowwise().sum() /
         static_cast<double>(misses.cols()) / moves_;
}

std::vector<LinearSteps> StrideLaw::stepsOf(const LocalLaw::Form& form,
                                            const std::vector<double>& factors,
                                            const Work& work) const
{
  constexpr Index mostSteps = 3000;
  const Index size = moves_.size();
  const Index count = std::min((rows_ - 1) / stride_, mostSteps);
  std::vector<LinearSteps> all(factors.size(),
                               {Eigen::MatrixXd::Constant(size, count, missing),
                                Eigen::MatrixXd::Constant(size * size, count, missing)});
  work.forEachIndex(count,
                    [&](Index k)
                    {
                      const Index row = k * stride_;
                      const Eigen::VectorXd target = law_.target(row);
                      if (!target.allFinite())
                      {
                        return;
                      }
                      const LocalLaw::Patch patch = law_.fitAt(row, form, theilerWindow_);
                      const Eigen::VectorXd misses = patch.at(law_.state(row)) - target;
                      const Eigen::MatrixXd slopes = patch.slopesAt(law_.state(row));
                      const Eigen::MatrixXd undecided =
                          Eigen::MatrixXd::Identity(size, size) - slopes.bottomRows(size);
                      for (std::size_t j = 0; j < factors.size(); ++j)
                      {
                        all[j].misses.col(k) = misses.head(size) - factors[j] * misses.tail(size);
                        all[j].jacobians.col(k) =
                            (slopes.topRows(size) + factors[j] * undecided).reshaped();
                      }
                    });
  return all;
}

/// Some coordinates, with the best form for them and the share of their motion that it misses.
struct Reduced
{
  std::vector<Index> kept;
  LocalLaw::Form form;
  double unexplained;
};

/// A fast mode that only follows the others adds nothing to the state, and spoils the choice of
/// neighbours. So those that are explained worst are dropped for as long as that helps the rest.
Reduced reducedOf(const StateRows& given, double cycle, double rival)
{
  constexpr Index fewest = 5;
  std::vector<Index> kept(given.cols());
  std::iota(kept.begin(), kept.end(), 0);
  const double noise = cycle != 1 ? usualRoughnessOf({given.data(), given.rows()}) : 1e-3;
  const StrideLaw whole(given, cycle);
  const TunedForm tuned =
      withBestRidge({90, 2, noise * noise / 1000},
                    [&](const LocalLaw::Form& tried) { return whole.unexplainedBy(tried).mean(); });
  Reduced best{kept, tuned.form, tuned.error};
  if (given.cols() < fewest || rival < tuned.error / 2)
  {
    return best;
  }
  for (Eigen::ArrayXd shares = whole.unexplainedBy(best.form); shares.size() >= fewest;)
  {
    Index worst = 0;
    const double ofRest = shares.sum() - shares.maxCoeff(&worst);
    kept.erase(kept.begin() + worst);
    shares = StrideLaw(given(Eigen::indexing::all, kept), cycle).unexplainedBy(best.form);
    if (!(shares.sum() < ofRest))
    {
      break;
    }
    best = {kept, best.form, shares.mean()};
  }
  return best;
}

} // namespace

std::optional<LocalRates> localRatesOf(const StateRows& given, double cycle, double rival,
                                       const Work& work)
{
  // What is forecast this well without any law is regular, or nearly, and not worth the work.
  constexpr double regular = 0.02;
  const bool isFlow = cycle != 1;
  const auto [kept, form, unexplained] = reducedOf(given, cycle, rival);
  const StateRows states = given(Eigen::indexing::all, kept);
  if (!(1.5 * unexplained < std::min(rival, mostUnexplained)) ||
      !(nullErrorAhead(states, cycle, std::lround(4 * cycle)) > regular))
  {
    return std::nullopt;
  }
  const StrideLaw law(states, cycle);
  const auto stride = static_cast<double>(law.stride());
  const double usual = isFlow ? 0.5 : 0;
  const std::vector<LinearSteps> steps = law.stepsOf(form, {usual, 0.25}, work);
  const Growth growth = growthOf(steps[0], cycle / stride);
  if (!growth.stretches())
  {
    return std::nullopt;
  }
  const LinearSteps other = law.stepsOf({50, 1, form.ridge * 10}, {usual}, work)[0];
  const Growth ofOther = growthOf(other, cycle / stride);
  ModelRates rates = checked(growth, growthOf(steps[1], cycle / stride), ofOther, 2, isFlow);
  // Errors in a step's derivatives make a thin volume thicker, whatever their sign.
  if (ofOther.logs.rows() == growth.logs.rows())
  {
    rates.ofModel.tail(1) += (growth.logs - ofOther.logs).rowwise().sum().cwiseAbs().mean();
  }
  const Eigen::VectorXd squares = steps[0].misses.cwiseAbs2().colwise().mean();
  const double missed = std::sqrt(meanOf(finiteOf({squares.data(), squares.size()}))) / law.pace();
  // Its misses are not smooth, and such errors push exponents that lie close together apart, by as
  // much as their root. So the zeros of a symmetry would pass for further stretching.
  Eigen::ArrayXd squared =
      Eigen::ArrayXd::Constant(rates.values.size(), missed * std::pow(law.pace(), 2));
  squared[0] = unexplained * std::pow(rates.values[0], 2);
  rates.ofModel = (rates.ofModel.square() + squared).sqrt();
  // A flow's largest is pushed up from its zero, so it is put in the middle of where it may lie.
  rates.values[0] -= isFlow ? std::sqrt(squared[0]) / 2 : 0;
  const Index horizon = horizonOf(rates.values[0], cycle / stride);
  rates.overNulls =
      errorAhead(steps[0], horizon) / nullErrorAhead(states, cycle, horizon * law.stride());
  for (Eigen::ArrayXd* perStride : {&rates.values, &rates.ofParts, &rates.ofModel})
  {
    *perStride /= stride;
  }
  return LocalRates{rates, kept};
}

} // namespace ordinal
