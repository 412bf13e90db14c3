#include "Core/Field/Rounding.h"

#include "Plain/Statistics.h"

namespace ordinal
{

double roundingOf(Span<const double> values)
{
  constexpr int usualDigits = 6;
  constexpr int mostDigits = 14; // Sums of doubles differ in the rest.
  int digits = usualDigits;
  for (const double value : values)
  {
    const auto hasNoMore = [&]
    {
      const double units =
          value * std::pow(10, digits - 1 - std::floor(std::log10(std::abs(value))));
      return std::abs(std::remainder(units, 1)) <= 1e-15 * std::abs(units);
    };
    const bool isDouble = std::isnormal(value) && std::abs(value) < 1e38 &&
                          std::abs(value) > 1e-30 && value != static_cast<float>(value);
    while (isDouble && digits < mostDigits && !hasNoMore())
    {
      ++digits;
    }
  }
  return solverRounding * std::pow(10, usualDigits - digits);
}

Stirring stirringOf(const std::vector<double>& history)
{
  const auto size = static_cast<Index>(history.size());
  const Span<const double> later = Span<const double>(history).subspan(size / 2, size - size / 2);
  const auto [low, high] = extremesOf(later);
  return high - low > roundingOf(later) * std::max(high, -low) && high > low ? Stirring::Plain
         : high > low                                                        ? Stirring::ByRounding
                                                                             : Stirring::None;
}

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
