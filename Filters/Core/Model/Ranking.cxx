#include "Core/Model/Ranking.h"

#include "Core/Signal/Roughness.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// The misses are shared out between the noise and the model in the way that forecasts best.
JudgedForm judged(const Motion& motion, const Motion::Form& form, const StateRows& trial,
                  const Eigen::ArrayXd& roughness)
{
  constexpr double rounding = 1e-16;
  if (!(form.unexplained <= mostUnexplained).all())
  {
    return {&form, {}};
  }
  const LinearSteps steps = motion.stepsOf(form.ofRest, trial);
  Eigen::ArrayXd squares(steps.dimension());
  for (Index axis = 0; axis < squares.size(); ++axis)
  {
    const Eigen::VectorXd sizes = steps.misses.row(axis).cwiseAbs();
    const double usual = deviationsPerMedian * medianOf(finiteOf({sizes.data(), sizes.size()}));
    squares[axis] = usual * usual + rounding;
  }
  JudgedForm best{&form, {}};
  for (const double share : {1e-4, 1e-2, 1.0})
  {
    // A step has the noise of both its ends.
    const StepErrors errors{(roughness.square() + rounding).min(squares / 2), share * squares};
    if (const double surprise = surpriseOf(steps, errors); surprise < best.surprise)
    {
      best = {&form, errors, surprise};
    }
  }
  return best;
}

} // namespace

StateRows trialOf(const Motion& motion)
{
  // The work of a step grows as the cube of the coordinates.
  const Index longest = motion.states().cols() > 2 * fewCoordinates ? 120 : 500;
  StateRows trial(0, motion.states().cols());
  for (const Range held : motion.heldOut())
  {
    const Index length = std::min(held.size(), longest);
    trial.conservativeResize(trial.rows() + length + 1, Eigen::NoChange);
    trial.bottomRows(length + 1) << motion.states().middleRows(held.begin, length),
        Eigen::RowVectorXd::Constant(trial.cols(), missing);
  }
  return trial;
}

std::vector<JudgedForm> rankedForms(const Motion& motion, const Work& work)
{
  const StateRows& states = motion.states();
  const StateRows trial = trialOf(motion);
  Eigen::ArrayXd roughness(states.cols());
  for (Index axis = 0; axis < states.cols(); ++axis)
  {
    roughness[axis] = usualRoughnessOf({states.col(axis).data(), states.rows()});
  }
  const std::vector<Motion::Form>& forms = motion.forms();
  std::vector<JudgedForm> ranked(forms.size());
  work.forEachJob(static_cast<Index>(forms.size()), [&](Index k, const Work&)
                  { ranked[k] = judged(motion, forms[k], trial, roughness); });
  ranked.erase(std::remove_if(ranked.begin(), ranked.end(),
                              [](const JudgedForm& one) { return !isFinite(one.surprise); }),
               ranked.end());
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const JudgedForm& a, const JudgedForm& b)
                   { return a.surprise < b.surprise; });
  return ranked;
}

} // namespace ordinal
