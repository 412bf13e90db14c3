#pragma once

#include "Core/Systems/Simulation.h"

#include <vector>

namespace ordinal
{

/// One variable of a system, as DynamicalSystemSource gives it.
template <class System>
std::vector<double> simulated(const System& system, int axis, Index samples, double step = 0.01,
                              int seed = 1)
{
  std::vector<std::vector<double>> values(3, std::vector<double>(samples));
  Random random(seed);
  simulate(system, {step, 20000, samples, {}, {0, samples}}, random,
           {values[0], values[1], values[2]});
  return values[axis];
}

} // namespace ordinal
