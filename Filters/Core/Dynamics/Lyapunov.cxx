#include "Core/Dynamics/Lyapunov.h"

#include <cmath>
#include <tuple>

namespace ordinal
{

std::vector<Exponent> exponentsOf(const ReturnMaps& maps, const Scales& scales, Index iterate,
                                  const Work& work)
{
  std::vector<Exponent> exponents(maps.sections.size());
  work.forEachIndex(
      static_cast<Index>(exponents.size()), [&](Index k)
      { exponents[k] = lyapunovExponent(maps.scored(maps.sections[k]), scales, iterate); });
  return exponents;
}

Exponent betterOf(const Exponent& ofCurve, const Exponent& ofStates)
{
  if (ofCurve.value == 0 && !ofStates.isReliable())
  {
    return ofCurve; // It is periodic.
  }
  const bool isFlat = ofStates.isReliable() && ofStates.dimension == 1;
  const bool stands =
      isFlat || (ofCurve.value >= ofStates.lower && ofCurve.value <= ofStates.upper);
  return stands && ofCurve.isReliable() && ofCurve.margin() <= widestMargin * ofCurve.value &&
                 isBetter(ofCurve, ofStates)
             ? ofCurve
             : ofStates;
}

bool isBetter(const Exponent& a, const Exponent& b)
{
  const auto key = [](const Exponent& one)
  {
    return std::tuple(!one.isReliable(), std::isnan(one.margin()),
                      std::isnan(one.margin()) ? 0 : one.margin());
  };
  return key(a) < key(b);
}

} // namespace ordinal
