#include "Core/Profile/Pitch.h"

#include "Core/Signal/Fourier.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// The first peak of the likeness that is nearly as high as any.
Pitch pitchOfFrame(Span<const double> frame, Fourier& fourier)
{
  constexpr double nearlyAsHigh = 0.75;
  const double mean = meanOf(frame);
  std::vector<double> centred(frame.size());
  std::transform(frame.begin(), frame.end(), centred.begin(),
                 [&](double value) { return value - mean; });
  const std::vector<double> sums = fourier.lagSums(centred);
  // Each is the highest between two dips below 0.
  std::vector<Pitch> peaks;
  double squares = 2 * sums[0];
  double highest = 0;
  bool hasDipped = false;
  for (Index lag = 1; 3 * lag <= frame.size(); ++lag)
  {
    squares -= std::pow(centred[lag - 1], 2) + std::pow(centred[frame.size() - lag], 2);
    const double likeness = 2 * sums[lag] / squares;
    peaks.resize(peaks.size() + (hasDipped && likeness > 0 ? 1 : 0));
    hasDipped = !(likeness > 0);
    if (!peaks.empty() && likeness > peaks.back().clarity)
    {
      peaks.back() = {static_cast<double>(lag), likeness};
      highest = std::max(highest, likeness);
    }
  }
  const auto first =
      std::find_if(peaks.begin(), peaks.end(),
                   [&](const Pitch& peak) { return peak.clarity >= nearlyAsHigh * highest; });
  return first == peaks.end() ? Pitch() : *first;
}

} // namespace

Pitch pitchOf(Span<const double> x, double longest)
{
  constexpr Index mostFrames = 16;
  constexpr double alike = 0.25; // In nats, so about four semitones.
  constexpr double most = 0.7;
  if (x.empty())
  {
    return {};
  }
  const Index length = std::lround(std::min(3 * longest, static_cast<double>(x.size())));
  const Index frames = std::min(2 * x.size() / length - 1, mostFrames);
  Fourier fourier(fastSizeUpTo(2 * length + 8));
  std::vector<double> lags;
  std::vector<double> clarities;
  for (Index k = 0; k < frames; ++k)
  {
    const Pitch own =
        pitchOfFrame(x.subspan((x.size() - length) * (2 * k + 1) / (2 * frames), length), fourier);
    lags.push_back(own.lag);
    clarities.push_back(own.clarity);
  }
  const double lag = medianOf(finiteOf(lags));
  const auto agreeing = std::count_if(
      lags.begin(), lags.end(), [&](double own) { return std::abs(std::log(own / lag)) < alike; });
  return static_cast<double>(agreeing) >= most * static_cast<double>(frames)
             ? Pitch{lag, medianOf(clarities)}
             : Pitch();
}

} // namespace ordinal
