#pragma once

#include "Core/Model/Motion.h"

namespace ordinal
{

/// A model that misses more of any coordinate's motion than this is not of a whole state.
constexpr double mostUnexplained = 0.2;

struct JudgedForm
{
  const Motion::Form* form = nullptr;
  StepErrors errors;
  double surprise = std::numeric_limits<double>::infinity();
};

/// The starts of the stretches that are held out, with a gap after each.
StateRows trialOf(const Motion& motion);

/// The forms that explain the motion, by how well they forecast those stretches, the best first.
std::vector<JudgedForm> rankedForms(const Motion& motion, const Work& work);

} // namespace ordinal
