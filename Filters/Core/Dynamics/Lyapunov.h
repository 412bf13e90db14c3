#pragma once

#include "Core/Dynamics/CurveExponent.h"
#include "Core/Embedding/Record.h"
#include "Core/Sections/Sections.h"

namespace ordinal
{

/// The exponent from the curve of each section.
std::vector<Exponent> exponentsOf(const ReturnMaps& maps, const Scales& scales, Index iterate,
                                  const Work& work);

/// The exponent of a series, by its states, or by its returns where those show more. Its interval
/// lies above 0 only if a map that stretches also beats its rivals. See Rivals.
Exponent seriesExponent(const Record& recorded, const Work& work);

/// The better of the two estimates. That from a curve assumes a flat attractor, so it stands only
/// where the states show one, or give much the same.
Exponent betterOf(const Exponent& ofCurve, const Exponent& ofStates);

/// Whether `a` says more than `b`: reliable before unreliable, and then narrow before wide.
bool isBetter(const Exponent& a, const Exponent& b);

} // namespace ordinal
