#include "Core/Dynamics/MeanError.h"

namespace ordinal
{

SlowVariation slowVariationOf(Span<const double> values)
{
  const auto count = static_cast<double>(values.size());
  SlowVariation variation = SlowVariation::Zero();
  for (Index j = 0; j < variation.size(); ++j)
  {
    for (Index k = 0; k < values.size(); ++k)
    {
      const double angle =
          M_PI * static_cast<double>(j + 1) * (static_cast<double>(k) + 0.5) / count;
      variation[j] += M_SQRT2 * std::cos(angle) * values[k] / count;
    }
  }
  return variation;
}

double marginOf(const SlowVariation& variation)
{
  constexpr double studentsT = 2.228; // For 95% and ten degrees of freedom.
  return studentsT * variation.norm() / std::sqrt(variation.size());
}

} // namespace ordinal
