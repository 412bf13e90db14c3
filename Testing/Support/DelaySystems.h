#pragma once

#include "Support/KnownSystems.h"

#include <deque>

namespace ordinal::known
{

using DelayedSlope = std::function<double(double present, double past)>;

inline double mackeyGlassSlope(double x, double past)
{
  return 0.2 * past / (1 + std::pow(past, 10)) - 0.1 * x;
}

/// By Heun's method, in `parts` a sample, with a random `kick` in each. The exponent is from a
/// second history that gets the same kicks.
inline Recording delayed(const DelayedSlope& slope, Index partsInDelay, double step, Index samples,
                         double kick = 0)
{
  constexpr Index parts = 8;
  constexpr double apart = 1e-8;
  const double h = step / parts;
  std::array<std::deque<double>, 2> both{std::deque(partsInDelay + 1, 0.9),
                                         std::deque(partsInDelay + 1, 0.9 + apart)};
  Random random(1);
  Recording record{{}, step};
  for (Index i = -1000; i < samples; ++i)
  {
    for (Index part = 0; part < parts; ++part)
    {
      const double push = kick * random.normal();
      for (std::deque<double>& x : both)
      {
        const double first = slope(x.back(), x[0]);
        x.push_back(x.back() + push + h / 2 * (first + slope(x.back() + h * first, x[1])));
        x.pop_front();
      }
    }
    double squares = 0;
    for (Index k = 0; k <= partsInDelay; ++k)
    {
      squares += std::pow(both[1][k] - both[0][k], 2);
    }
    const double factor = std::sqrt(squares) / apart;
    for (Index k = 0; k <= partsInDelay; ++k)
    {
      both[1][k] = both[0][k] + (both[1][k] - both[0][k]) / factor;
    }
    if (i >= 0)
    {
      record.x.push_back(both[0].back());
      record.exponent += std::log(factor) / static_cast<double>(samples) / step;
    }
  }
  return record;
}

} // namespace ordinal::known
