#include "Core/Dynamics/ModelRates.h"

#include "Core/Dynamics/Skill.h"
#include "Plain/Statistics.h"

#include <Eigen/LU>

namespace ordinal
{
namespace
{

/// Derivatives that err by a `share` of their size make a thin volume thicker, whatever the sign of
/// the error. This is by how much in a step, in nats.
double thickeningOf(const LinearSteps& steps, double share)
{
  constexpr Index probes = 200;
  std::vector<double> logs;
  for (Index i = 0; i < steps.count(); i += steps.count() / probes + 1)
  {
    const Eigen::MatrixXd jacobian = steps.jacobian(i);
    logs.push_back(std::log(std::hypot(1, share * jacobian.norm() * jacobian.inverse().norm())));
  }
  return meanOf(finiteOf(logs));
}

/// In the scale of each exponent.
double differenceOf(const Growth& growth, const Growth& other)
{
  const Eigen::ArrayXd rates = growth.means();
  return ((other.means() - rates) / rates.abs().max(rates[0])).square().sum();
}

} // namespace

std::optional<ModelRates> ratesOf(const Motion& motion, double cycle, const Work& work)
{
  // The share by which the pull is raised, to see what moves with it.
  constexpr double nudge = 0.2;
  // On systems of known spectrum, noise shifts an exponent by up to what five times the pull does.
  constexpr double pulls = 5;

  const std::vector<JudgedForm> ranked = rankedForms(motion, work);
  if (ranked.size() < 2)
  {
    return std::nullopt;
  }
  const StateRows path =
      motion.states() +
      correctionOf(motion.stepsOf(motion.fit(*ranked[0].form), motion.states()), ranked[0].errors);
  const auto growthAt = [&](std::size_t rank, double pull)
  { return growthOf(motion.stepsOf(motion.fit(*ranked[rank].form, pull), path), cycle); };
  // Each form is set against the next two, as one of those may simply be a poor one.
  std::vector<Growth> growths;
  for (std::size_t rank = 0; rank + 1 < ranked.size(); ++rank)
  {
    const std::size_t known = growths.size();
    growths.resize(std::min(rank + 3, ranked.size()));
    Growth pulled;
    work.forEachJob(static_cast<Index>(growths.size() - known) + 1,
                    [&](Index k, const Work&)
                    {
                      (k == 0 ? pulled : growths[known + k - 1]) =
                          k == 0 ? growthAt(rank, 1 + nudge) : growthAt(known + k - 1, 1);
                    });
    const Growth& growth = growths[rank];
    if (!growth.stretches())
    {
      continue;
    }
    const auto nearest =
        std::min_element(growths.begin() + static_cast<Index>(rank) + 1, growths.end(),
                         [&](const Growth& a, const Growth& b)
                         { return differenceOf(growth, a) < differenceOf(growth, b); });
    if (ModelRates rates = checked(growth, pulled, *nearest, pulls / nudge, cycle != 1);
        rates.supported() > 0)
    {
      const StateRows trial = trialOf(motion);
      const Index horizon = std::min(horizonOf(rates.values[0], cycle), trial.rows() / 8);
      const Motion::Form& form = *ranked[rank].form;
      const LinearSteps held = motion.stepsOf(form.ofRest, trial);
      if (cycle == 1 && rates.values.size() > 1)
      {
        rates.ofModel.tail(1) += thickeningOf(held, form.unexplained.mean());
      }
      rates.overNulls = errorAhead(held, horizon) / nullErrorAhead(motion.states(), cycle, horizon);
      return rates;
    }
  }
  return std::nullopt;
}

} // namespace ordinal
