#pragma once

#include "Core/Span.h"

#include <array>
#include <random>

namespace ordinal
{

/// When a system is sampled: at times (transient + i) step, for i from 0.
struct Schedule
{
  double step = 0.01;
  Index transient = 0;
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

/// Random numbers that are the same for a seed in every standard library.
class Random
{
public:
  explicit Random(int seed) : engine_(seed) {}
  double uniform(); ///< In (0, 1).
  double normal();

private:
  std::mt19937_64 engine_;
};

/// The x, y and z of a flow, one value a sample.
using Trajectory = std::array<Span<double>, 3>;

///@{
/// Integrates from a random initial state by the classical Runge-Kutta method, in equal steps of at
/// most 0.01. Throws when the solution diverges or would take too many steps.
void simulate(const Lorenz& system, const Schedule& schedule, Random& random, Trajectory out);
void simulate(const Rossler& system, const Schedule& schedule, Random& random, Trajectory out);
void simulate(const MackeyGlass& system, const Schedule& schedule, Random& random, Span<double> x);
///@}

/// Adds white Gaussian noise whose standard deviation is `share` of that of `x`.
void addNoise(Span<double> x, double share, Random& random);

} // namespace ordinal
