#pragma once

#include "Core/Forecast/Forecaster.h"

#include <optional>

// The forecasts of a law of motion.

namespace ordinal
{

/// A contender, with its error in an Examination.
struct Examined
{
  Contender contender;
  double error;
};

/// A LocalLaw from a window of the past to the next few values, with the window and the ridge that
/// do best. With a feedback `delay`, in values, the window may also hold what lies that far back.
std::optional<Examined> localContenderFor(const Observed& observed, double delay,
                                          const Examination& examination);

/// The best form of Motion, for a state of many channels.
Contender globalContenderFor(const Observed& observed, const Work& work);

} // namespace ordinal
