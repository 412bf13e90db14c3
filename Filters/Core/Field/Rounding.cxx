#include "Core/Field/Rounding.h"

namespace ordinal
{

double quantumOf(std::vector<double> values)
{
  std::sort(values.begin(), values.end());
  double least = 0;
  for (std::size_t k = 1; k < values.size(); ++k)
  {
    const double step = values[k] - values[k - 1];
    least = step > 0 && (least == 0 || step < least) ? step : least;
  }
  return least;
}

} // namespace ordinal
