#pragma once

#include "Core/Regime/Regime.h"
#include "Plain/Span.h"

namespace ordinal
{

/// Fewer peaks than these show no more than whether they repeat.
constexpr Index fewestPeaksToJudge = 20;

/// With so many, chaos of few dimensions is seldom missed.
constexpr Index peaksForChaos = 60;

/// After how many, up to 16, some peaks repeat at least three times; 0 if they do not. They may
/// scatter by what coarse steps or noise do to them, which is about `error`, but only by a small
/// share of the signal's `range`.
Index repeatOf(Span<const double> peaks, double range, double error);

/// What peaks that do not repeat come from. Each is forecast from those before it, by a model that
/// was not fitted to it. A linear model forecasts a torus, the nearest earlier peaks forecast chaos
/// and then part from it, and nothing forecasts noise. It is Undecided for too few, or a transient.
/// No forecast is taken to be better than their `error`.
Behaviour behaviourOfPeaks(Span<const double> peaks, double error);

} // namespace ordinal
