#include "Core/Systems/Simulation.h"

#include "Plain/Error.h"
#include "Plain/Memory.h"

#include <Eigen/Core>

#include <cmath>
#include <vector>

namespace ordinal
{
namespace
{

using State = Eigen::Vector3d;
constexpr double longestStep = 0.01;

void requireFeasible(double steps)
{
  constexpr double mostSteps = 2e9;
  if (!(steps <= mostSteps))
  {
    throw Error("The integration would take ", steps, " steps, and the limit is ", mostSteps,
                ". Lower NumberOfSamples, TransientSamples or TimeStep.");
  }
}

double bounded(double value)
{
  if (!(std::abs(value) < 1e100))
  {
    throw Error("The solution diverges. Check the coefficients, or lower TimeStep.");
  }
  return value;
}

/// Stores the samples that are kept, and measures the spread of all by Welford's method.
class Recorder
{
public:
  Recorder(const Schedule& schedule, Trajectory out) : schedule_(schedule), out_(out) {}

  /// Takes sample i, which is negative in the transient.
  void take(Index i, const State& state)
  {
    if (i % (Index{1} << 16) == 0 && schedule_.progress)
    {
      schedule_.progress(static_cast<double>(schedule_.transient + i) /
                         static_cast<double>(schedule_.transient + schedule_.samples));
    }
    if (i < 0)
    {
      return;
    }
    const State change = state - mean_;
    mean_ += change / static_cast<double>(i + 1);
    squares_ += change.cwiseProduct(state - mean_);
    for (int axis = 0; axis < 3 && schedule_.kept.contains(i) && !out_[axis].empty(); ++axis)
    {
      out_[axis][i - schedule_.kept.begin] = state[axis];
    }
  }

  Spread spread() const
  {
    const State deviation = (squares_ / static_cast<double>(schedule_.samples)).cwiseSqrt();
    return {deviation.x(), deviation.y(), deviation.z()};
  }

private:
  const Schedule& schedule_;
  Trajectory out_;
  State mean_ = State::Zero();
  State squares_ = State::Zero();
};

template <class Field>
Spread integrate(const Field& field, State state, const Schedule& schedule, Trajectory out)
{
  const double parts = std::ceil(schedule.step / longestStep * (1 - 1e-12));
  requireFeasible(parts * static_cast<double>(schedule.transient + schedule.samples));
  const double h = schedule.step / parts;
  Recorder recorder(schedule, out);
  for (Index i = -schedule.transient; i < schedule.samples; ++i)
  {
    bounded(state.cwiseAbs().sum());
    recorder.take(i, state);
    for (Index part = 0; part < static_cast<Index>(parts); ++part)
    {
      const State k1 = field(state);
      const State k2 = field(state + h / 2 * k1);
      const State k3 = field(state + h / 2 * k2);
      const State k4 = field(state + h * k3);
      state += h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
    }
  }
  return recorder.spread();
}

State randomState(Random& random)
{
  State state;
  for (double& value : state)
  {
    value = random.uniform();
  }
  return state;
}

/// The cubic through one step's end values and slopes (times the step), which is of fourth order.
struct Hermite
{
  double from;
  double to;
  double slopeFrom;
  double slopeTo;

  double at(double s) const
  {
    const double rise = to - from;
    return from + s * (rise + (1 - s) * ((1 - s) * (slopeFrom - rise) - s * (slopeTo - rise)));
  }
};

} // namespace

Spread simulate(const Lorenz& system, const Schedule& schedule, Random& random, Trajectory out)
{
  const auto field = [&](const State& s)
  {
    return State(system.sigma * (s.y() - s.x()), s.x() * (system.rho - s.z()) - s.y(),
                 s.x() * s.y() - system.beta * s.z());
  };
  return integrate(field, randomState(random), schedule, out);
}

Spread simulate(const Rossler& system, const Schedule& schedule, Random& random, Trajectory out)
{
  const auto field = [&](const State& s) {
    return State(-s.y() - s.z(), s.x() + system.a * s.y(), system.b + (s.x() - system.c) * s.z());
  };
  return integrate(field, randomState(random), schedule, out);
}

Spread simulate(const MackeyGlass& system, const Schedule& schedule, Random& random, Trajectory out)
{
  if (!(system.delay > 0))
  {
    throw Error("MackeyGlassDelay is ", system.delay, ". Set it above 0.");
  }
  // A whole number of steps in the delay puts the kinks that the constant history causes on the
  // grid, which keeps the order. Samples are then read off each step's cubic.
  const double lags = std::ceil(system.delay / std::min(schedule.step, longestStep) * (1 - 1e-12));
  const double h = system.delay / lags;
  const double stepsPerSample = schedule.step / h;
  requireFeasible(stepsPerSample * static_cast<double>(schedule.transient + schedule.samples));
  requireMemory(lags * sizeof(Hermite), "The delayed history",
                "Lower MackeyGlassDelay, or raise TimeStep.");

  double state = 0.5 + random.uniform();
  std::vector<Hermite> history(static_cast<std::size_t>(lags), {state, state, 0, 0});
  const auto drive = [&](double past)
  { return system.beta * past / (1 + std::pow(past, system.exponent)); };
  double driveFrom = drive(state);
  Recorder recorder(schedule, out);
  for (Index step = 0, i = 0; i < schedule.samples; ++step)
  {
    Hermite& piece = history[step % history.size()];
    const double driveMiddle = drive(piece.at(0.5));
    const double driveTo = drive(piece.to);
    const double k1 = driveFrom - system.gamma * state;
    const double k2 = driveMiddle - system.gamma * (state + h / 2 * k1);
    const double k3 = driveMiddle - system.gamma * (state + h / 2 * k2);
    const double k4 = driveTo - system.gamma * (state + h * k3);
    const double next = bounded(state + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4));
    piece = {state, next, h * k1, h * (driveTo - system.gamma * next)};
    state = next;
    driveFrom = driveTo;
    for (; i < schedule.samples; ++i)
    {
      const double s =
          static_cast<double>(schedule.transient + i) * stepsPerSample - static_cast<double>(step);
      if (s >= 1)
      {
        break;
      }
      recorder.take(i, {piece.at(s), 0, 0});
    }
  }
  return recorder.spread();
}

void addNoise(Span<double> x, const Schedule& schedule, double sigma, Random& random)
{
  random.skipNormals(schedule.kept.begin);
  for (double& value : x)
  {
    value += sigma * random.normal();
  }
  random.skipNormals(schedule.samples - schedule.kept.end);
}

} // namespace ordinal
