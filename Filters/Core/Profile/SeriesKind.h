#pragma once

#include "Plain/Span.h"

namespace ordinal
{

/// What is behind a series: a flow, which has values between the samples, or a map, which has none.
enum class SeriesKind
{
  Automatic,
  Flow,
  Map
};

/// Whether the signal has a scale below which it is smooth. White noise and a random walk have
/// none.
bool isSmoothAtSomeScale(Span<const double> x);

/// Map for an iterated map, beat intervals, and any other series that is rough from one sample to
/// the next and smooth at no scale. A flow shows such a scale even under heavy noise, provided that
/// it has over five samples a cycle.
/// `isSmooth` is whether it shows one.
SeriesKind recogniseKind(Span<const double> x, bool isSmooth);

} // namespace ordinal
