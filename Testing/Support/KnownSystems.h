#pragma once

#include "Support/Signals.h"

#include <array>
#include <map>
#include <string>
#include <utility>

/// Systems that are integrated without the core. Each record is made once and kept, so only one
/// thread may ask for them.
namespace ordinal::known
{

using State = std::array<double, 3>;
using Equations = std::function<State(double x, double y, double z)>;

struct System
{
  Equations equations; ///< The slopes of a flow, or the next state of a map.
  State start;
  double step = 1; ///< The time from one sample to the next.
  int parts = 0;   ///< The steps of Runge-Kutta in that time; 0 for a map.
  int seen = 0;    ///< The variable that is recorded.
  Index transient = 1000;

  State after(State s) const
  {
    const auto slopeAt = [&](const State& slope, double time)
    { return equations(s[0] + time * slope[0], s[1] + time * slope[1], s[2] + time * slope[2]); };
    for (int part = 0; part < parts; ++part)
    {
      const double h = step / parts;
      const State a = equations(s[0], s[1], s[2]);
      const State b = slopeAt(a, h / 2);
      const State c = slopeAt(b, h / 2);
      const State d = slopeAt(c, h);
      for (int k = 0; k < 3; ++k)
      {
        s[k] += h / 6 * (a[k] + 2 * (b[k] + c[k]) + d[k]);
      }
    }
    return parts == 0 ? equations(s[0], s[1], s[2]) : s;
  }
};

struct Recording
{
  Values x;
  double step = 1;
  double exponent = 0; ///< From a renormalised neighbour along the same record.
};

inline const Recording& recorded(const std::string& name, const System& system, Index samples)
{
  static std::map<std::pair<std::string, Index>, Recording> made;
  Recording& record = made[{name, samples}];
  if (!record.x.empty())
  {
    return record;
  }
  constexpr double apart = 1e-7;
  State state = system.start;
  State neighbour{state[0] + apart, state[1], state[2]};
  record.step = system.step;
  for (Index i = -system.transient; i < samples; ++i)
  {
    state = system.after(state);
    neighbour = system.after(neighbour);
    const double factor =
        std::hypot(neighbour[0] - state[0], neighbour[1] - state[1], neighbour[2] - state[2]) /
        apart;
    for (int k = 0; k < 3; ++k)
    {
      neighbour[k] = state[k] + (neighbour[k] - state[k]) / factor;
    }
    if (i >= 0)
    {
      record.x.push_back(state[system.seen]);
      record.exponent += std::log(factor) / static_cast<double>(samples) / system.step;
    }
  }
  return record;
}

inline Equations rosslerEquations(double a, double b, double c)
{
  return [=](double x, double y, double z) { return State{-y - z, x + a * y, b + z * (x - c)}; };
}

inline State lorenzSlopes(double x, double y, double z)
{
  return {10 * (y - x), x * (28 - z) - y, x * y - 8.0 / 3 * z};
}

inline State chuaSlopes(double x, double y, double z)
{
  return {15.6 * (y - 2.0 / 7 * x + 3.0 / 14 * (std::abs(x + 1) - std::abs(x - 1))), x - y + z,
          -28 * y};
}

/// A double well, driven at 1.2 radians a unit of time.
inline State duffingSlopes(double x, double y, double t)
{
  return {y, x - std::pow(x, 3) - 0.3 * y + 0.5 * std::cos(1.2 * t), 1};
}

inline State pendulumSlopes(double x, double y, double t)
{
  return {y, -0.5 * y - std::sin(x) + 1.5 * std::cos(2.0 / 3 * t), 1};
}

inline State relaxationSlopes(double x, double y, double /*z*/)
{
  return {y, 2 * (1 - x * x) * y - x, 0};
}

inline Equations logisticMap(double rate)
{
  return [=](double x, double, double) { return State{rate * x * (1 - x)}; };
}

inline State henonMap(double x, double y, double /*z*/)
{
  return {1 - 1.4 * x * x + y, 0.3 * x};
}

inline State ikedaMap(double x, double y, double /*z*/)
{
  const double turn = 0.4 - 6 / (1 + x * x + y * y);
  return {1 + 0.9 * (x * std::cos(turn) - y * std::sin(turn)),
          0.9 * (x * std::sin(turn) + y * std::cos(turn))};
}

inline State bernoulliMap(double x, double /*y*/, double /*z*/)
{
  return {std::fmod(1.9 * x + 0.05, 1)};
}

inline State circleMap(double x, double /*y*/, double /*z*/)
{
  return {std::fmod(x + 0.606 - 0.08 * std::sin(2 * M_PI * x), 1)};
}

/// All but the relaxation oscillator and the circle map are chaotic.
inline const Recording& record(const std::string& name, Index samples)
{
  static const std::map<std::string, System> systems{
      {"Lorenz y", {lorenzSlopes, {1, 1, 1}, 0.03, 3, 1}},
      {"Rossler", {rosslerEquations(0.2, 0.2, 9), {1, 1, 1}, 0.2, 5}},
      {"Rossler funnel", {rosslerEquations(0.3, 0.4, 8.5), {1, 1, 1}, 0.2, 4}},
      {"Rossler bands", {rosslerEquations(0.2, 0.2, 4.3), {1, 1, 1}, 0.2, 2}},
      {"Chua", {chuaSlopes, {0.7, 0, 0}, 0.02, 1, 0, 3000}},
      {"Duffing", {duffingSlopes, {0.1, 0, 0}, 0.15, 2}},
      {"Duffing, finely sampled", {duffingSlopes, {0.1, 0, 0}, 0.05, 1, 0, 3000}},
      {"Driven pendulum", {pendulumSlopes, {0.1, 0.1, 0}, 0.25, 2, 1}},
      {"Relaxation", {relaxationSlopes, {2, 0, 0}, 0.25, 5, 0, 200}},
      {"Logistic", {logisticMap(3.9), {0.3}}},
      {"Henon", {henonMap, {}}},
      {"Ikeda", {ikedaMap, {}}},
      {"Bernoulli shift", {bernoulliMap, {0.3}}},
      {"Circle", {circleMap, {0.3}}}};
  return recorded(name, systems.at(name), samples);
}

/// It has period 1, 2, 4 and 3 at c = 2.5, 3.5, 4 and 5.3, and chaotic bands at 4.3.
inline const Recording& rossler(double c, Index samples)
{
  return recorded("Rossler " + std::to_string(c),
                  {rosslerEquations(0.2, 0.2, c), {1, 1, 1}, 0.2, 2, 0, 7500}, samples);
}

/// The iterations from 0.3, which is the first of them where there is no transient.
inline Values logistic(double rate, Index samples, Index transient = 1000)
{
  double next = 0.3;
  const Values all = sampled(transient + samples,
                             [&](double) { return std::exchange(next, rate * next * (1 - next)); });
  return {all.begin() + transient, all.end()};
}

} // namespace ordinal::known
