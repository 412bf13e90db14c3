#pragma once

#include "Core/Field/Places.h"
#include "Core/Systems/OscillatorField.h"
#include "Support/Signals.h"

namespace ordinal
{

/// The x of each oscillator, at each step.
inline std::vector<Values> historiesOf(const OscillatorField::Settings& settings, Index steps,
                                       int threads = 1)
{
  OscillatorField field(settings);
  std::vector<Values> histories(settings.size[0] * settings.size[1], Values(steps));
  for (Index step = 0; step < steps; ++step)
  {
    field.goTo(step, {threads, {}});
    for (std::size_t place = 0; place < histories.size(); ++place)
    {
      histories[place][step] = field.arrays()[0][place];
    }
  }
  return histories;
}

/// What OrdinalFieldFilter finds at places with these histories, at order 4.
inline std::vector<Place> placesWith(const std::vector<Values>& histories, Index delay,
                                     double timeStep = 1, int threads = 1)
{
  const auto steps = static_cast<Index>(histories[0].size());
  const Work work{threads, {}};
  RunningPatterns patterns(static_cast<Index>(histories.size()), {4, delay},
                           std::min<Index>(200, steps / 2));
  for (Index step = 0; step < steps; ++step)
  {
    const auto read = [&](Range places, double* values)
    {
      for (Index place = places.begin; place < places.end; ++place)
      {
        values[place - places.begin] = histories[place][step];
      }
    };
    patterns.add(timeStep * step, read, work);
  }
  return placesOf(patterns, 4, work);
}

} // namespace ordinal
