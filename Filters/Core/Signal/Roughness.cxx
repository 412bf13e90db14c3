#include "Core/Signal/Roughness.h"

#include "Plain/Statistics.h"

namespace ordinal
{

std::vector<double> sizesOf(const std::vector<double>& weights, Span<const double> x, Index step)
{
  std::vector<double> sizes;
  const auto terms = static_cast<Index>(weights.size());
  for (Index i = 0; i + (terms - 1) * step < x.size(); i += x.size() / (Index{1} << 15) + 1)
  {
    double sum = 0;
    for (Index k = 1; k < terms; ++k)
    {
      sum += weights[k] * (x[i + k * step] - x[i]);
    }
    sizes.push_back(std::abs(sum));
  }
  return finiteOf(sizes);
}

std::vector<double> roughnessOf(Span<const double> x, Index step)
{
  constexpr double squaredWeights = 924;
  std::vector<double> sizes = sizesOf({1, -6, 15, -20, 15, -6, 1}, x, step);
  for (double& size : sizes)
  {
    size /= std::sqrt(squaredWeights);
  }
  return sizes;
}

double usualRoughnessOf(Span<const double> x, Index step)
{
  return deviationsPerMedian * medianOf(roughnessOf(x, step));
}

} // namespace ordinal
