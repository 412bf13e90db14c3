#pragma once

#include "Core/Dynamics/CurveExponent.h"
#include "Core/Dynamics/StateExponent.h"
#include "Core/Sections/Sections.h"

namespace ordinal
{

/// The exponent from the curve of each section.
std::vector<Exponent> exponentsOf(const ReturnMaps& maps, const Scales& scales, Index iterate,
                                  const Work& work);

/// The better of the two estimates. That from a curve assumes a flat attractor, so it stands only
/// where the states show one, or give much the same.
Exponent betterOf(const Exponent& ofCurve, const Exponent& ofStates);

/// Whether `a` says more than `b`: reliable before unreliable, and then narrow before wide.
bool isBetter(const Exponent& a, const Exponent& b);

} // namespace ordinal
