#pragma once

#include "Plain/Random.h"

#include <array>
#include <functional>

namespace ordinal
{

/// When a system is sampled: at times (transient + i) step, for i from 0 to below `samples`.
struct Schedule
{
  double step = 0.01;
  Index transient = 0;
  Index samples = 0;
  std::function<void(double)> progress;
  Range kept; ///< The samples that are stored. All are integrated, so that pieces agree.
};

struct Lorenz
{
  double sigma = 10;
  double rho = 28;
  double beta = 8.0 / 3;
};

struct Rossler
{
  double a = 0.2;
  double b = 0.2;
  double c = 9;
};

/// dx/dt = beta x(t - delay) / (1 + x(t - delay)^exponent) - gamma x
struct MackeyGlass
{
  double beta = 2;
  double gamma = 1;
  double delay = 2;
  double exponent = 9.65;
};

/// The x, y and z of a flow, one value for each sample kept.
using Trajectory = std::array<Span<double>, 3>;

/// The standard deviation of each variable, over all samples.
using Spread = std::array<double, 3>;

///@{
/// Integrates from a random initial state by the classical Runge-Kutta method, in equal steps of at
/// most 0.01. Throws when the solution diverges or would take too many steps.
Spread simulate(const Lorenz& system, const Schedule& schedule, Random& random, Trajectory out);
Spread simulate(const Rossler& system, const Schedule& schedule, Random& random, Trajectory out);
Spread simulate(const MackeyGlass& system, const Schedule& schedule, Random& random,
                Trajectory out);
///@}

/// Adds white Gaussian noise of standard deviation `sigma` to the samples kept.
void addNoise(Span<double> x, const Schedule& schedule, double sigma, Random& random);

} // namespace ordinal
