#include "Plain/Random.h"

#include <cmath>

namespace ordinal
{

double Random::uniform()
{
  return (static_cast<double>(engine_() >> 12) + 0.5) * 0x1p-52;
}

double Random::normal()
{
  const double radius = std::sqrt(-2 * std::log(uniform()));
  return radius * std::cos(2 * M_PI * uniform());
}

} // namespace ordinal
