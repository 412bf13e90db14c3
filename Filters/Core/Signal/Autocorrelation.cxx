#include "Core/Signal/Autocorrelation.h"

#include "Plain/Statistics.h"

namespace ordinal
{

std::vector<double> Autocorrelation::of(Span<const double> x)
{
  const std::vector<double> finite = finiteOf(x);
  const double mean = meanOf(finite);
  std::vector<double> centred(x.size());
  std::vector<double> isThere(x.size());
  for (Index i = 0; i < x.size(); ++i)
  {
    isThere[i] = isFinite(x[i]) ? 1 : 0;
    centred[i] = isFinite(x[i]) ? x[i] - mean : 0;
  }
  std::vector<double> sums = fourier_.lagSums(centred);
  const bool hasGaps = finite.size() < centred.size();
  const std::vector<double> pairsAt = hasGaps ? fourier_.lagSums(isThere) : std::vector<double>();
  sums.resize(x.size());
  double squares = x.empty() ? 0 : 2 * sums[0];
  double values = 2 * static_cast<double>(finite.size());
  for (Index lag = 0, last = x.size() - 1; lag <= last; ++lag)
  {
    const double pairs = hasGaps ? pairsAt[lag] : values / 2;
    sums[lag] = 4 * pairs > static_cast<double>(finite.size())
                    ? sums[lag] / pairs / (squares / values)
                    : missing;
    squares -= centred[lag] * centred[lag] + centred[last - lag] * centred[last - lag];
    values -= isThere[lag] + isThere[last - lag];
  }
  return sums;
}

std::vector<Index> peaksOfAutocorrelation(const std::vector<double>& correlation, Index longest)
{
  std::vector<Index> peaks;
  bool hasDipped = false;
  for (Index lag = 1; lag <= longest; ++lag)
  {
    peaks.insert(peaks.end(), hasDipped && correlation[lag] > 0 ? 1 : 0, lag);
    hasDipped = !(correlation[lag] > 0);
    if (!peaks.empty() && correlation[lag] > correlation[peaks.back()])
    {
      peaks.back() = lag;
    }
  }
  return peaks;
}

Index likestLagOf(const std::vector<Span<const double>>& signals, Index shortest)
{
  const Index size = signals[0].size();
  if (shortest >= size / 2)
  {
    return 0;
  }
  Autocorrelation autocorrelation(size);
  std::vector<double> sums(size / 2);
  for (const Span<const double>& x : signals)
  {
    const std::vector<double> more = autocorrelation.of(x);
    std::transform(sums.begin(), sums.end(), more.begin(), sums.begin(), std::plus());
  }
  return std::max_element(sums.begin() + shortest, sums.end()) - sums.begin();
}

} // namespace ordinal
