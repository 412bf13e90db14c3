#include "Core/Systems/OscillatorField.h"

#include "Plain/Error.h"
#include "Plain/Memory.h"

#include <cmath>

namespace ordinal
{
namespace
{

using Oscillator = std::array<double, 3>;

Oscillator slopeOf(const Oscillator& s, double c, double a)
{
  constexpr double b = 0.2;
  return {-s[1] - s[2], s[0] + a * s[1], b + (s[0] - c) * s[2]};
}

Oscillator moved(const Oscillator& s, const Oscillator& slope, double h)
{
  return {s[0] + h * slope[0], s[1] + h * slope[1], s[2] + h * slope[2]};
}

void requireWithin(const char* name, double value, double low, double high)
{
  if (!(low <= value && value <= high))
  {
    throw Error(name, " is ", value, ". Set it between ", low, " and ", high, ".");
  }
}

} // namespace

OscillatorField::OscillatorField(const Settings& settings) : settings_(settings)
{
  constexpr Index transient = 300; // Units of time, or about 50 cycles.
  for (int end = 0; end < 2; ++end)
  {
    requireRange("Size", settings.size[end], 1, 10000);
    // Beyond these, orbits escape.
    requireWithin("RosslerC", settings.c[end], 1, 12);
    requireWithin("RosslerA", settings.a[end], 0, 0.34);
  }
  requireWithin("TimeStep", settings.timeStep, 1e-6, 10);
  const auto [across, down] = settings.size;
  requireMemory(128 * static_cast<double>(across * down), "The field", "Lower Size.");
  const auto between = [](const std::array<double, 2>& ends, Index k, Index count)
  {
    return ends[0] + (ends[1] - ends[0]) * static_cast<double>(k) /
                         static_cast<double>(std::max<Index>(count - 1, 1));
  };
  arrays_.fill(std::vector<double>(across * down, 1));
  for (Index k = 0; k < across * down; ++k)
  {
    arrays_[3][k] = between(settings.c, k % across, across);
    arrays_[4][k] = between(settings.a, k / across, down);
  }
  advance(1, transient, {availableCores(), {}});
  std::copy_n(arrays_.begin(), start_.size(), start_.begin());
}

void OscillatorField::goTo(Index step, const Work& work)
{
  if (step < step_)
  {
    std::copy(start_.begin(), start_.end(), arrays_.begin());
    step_ = 0;
  }
  advance(settings_.timeStep, step - step_, work);
  step_ = step;
}

void OscillatorField::advance(double duration, Index times, const Work& work)
{
  constexpr double longestStep = 0.1; // Of fourth-order Runge-Kutta.
  constexpr Index batch = 1024;
  const double parts = std::ceil(duration / longestStep);
  const double h = duration / parts;
  const auto some = [&](int, Range points)
  {
    auto& [x, y, z, c, a] = arrays_;
    for (Index round = 0; round < times * static_cast<Index>(parts); ++round)
    {
      for (Index k = points.begin; k < points.end; ++k)
      {
        const Oscillator s{x[k], y[k], z[k]};
        const Oscillator p = slopeOf(s, c[k], a[k]);
        const Oscillator q = slopeOf(moved(s, p, h / 2), c[k], a[k]);
        const Oscillator r = slopeOf(moved(s, q, h / 2), c[k], a[k]);
        const Oscillator t = slopeOf(moved(s, r, h), c[k], a[k]);
        const Oscillator next =
            moved(moved(moved(moved(s, p, h / 6), q, h / 3), r, h / 3), t, h / 6);
        x[k] = next[0];
        y[k] = next[1];
        z[k] = next[2];
      }
    }
  };
  Work{work.threads, {}}.forEachChunk({0, static_cast<Index>(arrays_[0].size())}, batch, some);
}

} // namespace ordinal
