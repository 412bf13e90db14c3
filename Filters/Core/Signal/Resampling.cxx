#include "Core/Signal/Resampling.h"

#include "Core/Signal/Interpolation.h"
#include "Core/Signal/Smoothing.h"

#include <cmath>
#include <numeric>

namespace ordinal
{
namespace
{

Resampled thinned(Span<const double> x, Index step)
{
  // A quintic over four new steps passes what the new rate can hold, and little more.
  const Index half = 2 * step;
  const std::vector<double> weights = Smoothing{2 * half + 1, 5}.weights();
  Resampled coarse{{}, static_cast<double>(step)};
  for (Index i = 0; i < x.size(); i += step)
  {
    const bool fits = i >= half && i + half < x.size();
    coarse.values.push_back(
        fits ? std::inner_product(weights.begin(), weights.end(), &x[i - half], 0.0) : missing);
  }
  return coarse;
}

} // namespace

Resampled resampled(Span<const double> x, double step)
{
  if (step >= 2)
  {
    return thinned(x, static_cast<Index>(step));
  }
  const auto parts = static_cast<Index>(std::ceil(0.75 / step));
  Resampled fine{{}, 1.0 / static_cast<double>(parts)};
  const Piece whole(x.size());
  const Samples samples(whole, x);
  for (Index i = 0; i < x.size(); ++i)
  {
    fine.values.push_back(x[i]);
    if (parts > 1 && i + 1 < x.size())
    {
      const Interpolant between(samples, i);
      for (Index part = 1; part < parts; ++part)
      {
        fine.values.push_back(between(static_cast<double>(part) * fine.step));
      }
    }
  }
  return fine;
}

} // namespace ordinal
