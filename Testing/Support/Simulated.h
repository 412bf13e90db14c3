#pragma once

#include "Core/Systems/Simulation.h"
#include "Support/Signals.h"

#include <map>

namespace ordinal
{

inline Values coefficientsOf(const Lorenz& system)
{
  return {system.sigma, system.rho, system.beta};
}

inline Values coefficientsOf(const Rossler& system)
{
  return {system.a, system.b, system.c};
}

inline Values coefficientsOf(const MackeyGlass& system)
{
  return {system.beta, system.gamma, system.delay, system.exponent};
}

/// DynamicalSystemSource's default, and the paper's.
constexpr Index longTransient = 900000;

/// One variable of a system, as DynamicalSystemSource gives it. Each trajectory is integrated once
/// and kept, so only one thread may call this.
template <class System>
const Values& simulated(const System& system, int axis, Index samples = 100000, double step = 0.01,
                        int seed = 1, Index transient = 20000)
{
  static std::map<Values, std::array<Values, 3>> made;
  std::array<Values, 3>& values =
      made[joined(coefficientsOf(system), {1.0 * samples, step, 1.0 * seed, 1.0 * transient})];
  if (values[0].empty())
  {
    values.fill(Values(samples));
    Random random(seed);
    simulate(system, {step, transient, samples, {}, {0, samples}}, random,
             {values[0], values[1], values[2]});
  }
  return values[axis];
}

} // namespace ordinal
