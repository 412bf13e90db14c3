#include "Core/Conditioning/EvenSteps.h"

#include "Plain/Error.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

double polynomialAt(Span<const double> times, Span<const double> values, Range nodes, double time)
{
  double sum = 0;
  for (Index node = nodes.begin; node < nodes.end; ++node)
  {
    double term = values[node];
    for (Index other = nodes.begin; other < nodes.end; ++other)
    {
      term *= other == node ? 1 : (time - times[other]) / (times[node] - times[other]);
    }
    sum += term;
  }
  return sum;
}

} // namespace

std::vector<double> evenStepsOver(Span<const double> times)
{
  std::vector<double> even(times.size());
  for (Index i = 0; i < times.size(); ++i)
  {
    if (!isFinite(times[i]) || (i > 0 && times[i] <= times[i - 1]))
    {
      throw Error("Resample needs a time that rises from each sample to the next, and it does not "
                  "at sample ",
                  i, ". Remove the rows that repeat or lack a time.");
    }
    const double share =
        static_cast<double>(i) / static_cast<double>(std::max<Index>(times.size() - 1, 1));
    even[i] = times[0] * (1 - share) + times[times.size() - 1] * share;
  }
  return even;
}

void interpolateInTime(Span<const double> times, Span<const double> values,
                       Span<const double> wanted, Span<double> out)
{
  constexpr double hole = 5;
  const Index size = times.size();
  const auto stepAfter = [&](Index i)
  { return i >= 0 && i + 1 < size ? times[i + 1] - times[i] : 0; };
  for (Index k = 0; k < wanted.size(); ++k)
  {
    const double time = wanted[k];
    const Index from =
        std::max<Index>(std::upper_bound(times.begin(), times.end(), time) - times.begin() - 1, 0);
    const double beside = std::max(stepAfter(from - 1), stepAfter(from + 1));
    if (time == times[from] || from + 1 == size)
    {
      out[k] = values[from];
    }
    else if (beside > 0 && stepAfter(from) > hole * beside)
    {
      out[k] = missing;
    }
    else
    {
      const Index first = std::clamp<Index>(from - 1, 0, std::max<Index>(size - 4, 0));
      const double cubic =
          polynomialAt(times, values, Range{first, first + 4}.within({0, size}), time);
      out[k] = isFinite(cubic) ? cubic : polynomialAt(times, values, {from, from + 2}, time);
    }
  }
}

} // namespace ordinal
