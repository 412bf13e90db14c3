#include "Core/Sections/SteadyLine.h"

#include "Core/Signal/Fourier.h"
#include "Core/Signal/Interpolation.h"
#include "Core/Signal/Sampling.h"
#include "Core/Signal/Stretches.h"
#include "Plain/Statistics.h"

#include <Eigen/QR>

namespace ordinal
{
namespace
{

/// The bins to either side of a line that show its surroundings, beyond those of its own taper.
constexpr Range besideLine{3, 26};

/// The frequencies, in cycles a sample, of a few peaks that stand far above their surroundings. The
/// strongest for its frequency comes first, as the harmonics of a drive may outweigh it.
std::vector<double> standingPeaksOf(const Eigen::ArrayXd& x)
{
  // Chance takes one bin in 2^40 this far above the median, if that is well known.
  constexpr double leastHeight = 40;
  constexpr Index padding = 2;
  constexpr std::size_t most = 3; // The hump of a subharmonic may come before the line.
  constexpr Index fewestCycles = 20;
  const Index size = fastSizeUpTo(x.size());
  const Eigen::ArrayXd tapered =
      x.head(size) * Eigen::ArrayXd::LinSpaced(size, 0, M_PI).sin().square();
  std::vector<double> power;
  for (const auto& one : Fourier(padding * size).forward({tapered.begin(), tapered.end()}))
  {
    power.push_back(std::norm(one));
  }
  const auto bins = static_cast<Index>(power.size());
  const auto medianIn = [&](Index from, Index to)
  {
    return medianOf({power.begin() + std::max<Index>(from, 1), power.begin() + std::min(to, bins)});
  };
  // What is a thousandth of the strongest does not drive it.
  const double least = 1e-3 * *std::max_element(power.begin(), power.end());
  std::vector<Index> peaks;
  for (Index k = padding * fewestCycles; k < bins - padding * besideLine.end; ++k)
  {
    const Range beside{padding * besideLine.begin, padding * besideLine.end};
    const auto near = power.begin() + k;
    if (power[k] > least &&
        power[k] == *std::max_element(near - beside.begin, near + beside.begin) &&
        power[k] > leastHeight * std::max(medianIn(k - beside.end, k - beside.begin),
                                          medianIn(k + beside.begin, k + beside.end)))
    {
      peaks.push_back(k);
    }
  }
  const auto worthOf = [&](Index k) { return power[k] / static_cast<double>(k); };
  std::stable_sort(peaks.begin(), peaks.end(),
                   [&](Index a, Index b) { return worthOf(a) > worthOf(b); });
  std::vector<double> frequencies(std::min(peaks.size(), most));
  for (std::size_t k = 0; k < frequencies.size(); ++k)
  {
    frequencies[k] = static_cast<double>(peaks[k]) / static_cast<double>(padding * size);
  }
  return frequencies;
}

Eigen::ArrayXcd waveOf(double frequency, Index size)
{
  Eigen::ArrayXcd wave(size);
  const std::complex<double> step = std::polar(1.0, 2 * M_PI * frequency);
  wave[0] = 1;
  for (Index i = 1; i < size; ++i)
  {
    wave[i] = wave[i - 1] * step;
  }
  return wave;
}

std::complex<double> amplitudeOf(const Eigen::ArrayXd& x, const Eigen::ArrayXcd& wave)
{
  return 2.0 * (x * wave.conjugate()).mean();
}

/// An oscillator that runs by itself has a phase that diffuses. What is left of its line then lies
/// close beside it, and in quadrature with it.
bool holdsPhase(const Eigen::ArrayXd& x, double frequency)
{
  constexpr Index nearest = 4;
  constexpr double mostExcess = 4;   // Chance exceeds it once in a thousand times.
  constexpr double mostWander = 0.3; // Radians.
  const Eigen::ArrayXcd wave = waveOf(frequency, x.size());
  const std::complex<double> line = amplitudeOf(x, wave);
  const Eigen::ArrayXd across = ((x - (line * wave).real()) * (line * wave).conjugate()).imag();
  Eigen::ArrayXd power(besideLine.end);
  for (Index k = 1; k < power.size(); ++k)
  {
    power[k] = std::norm(amplitudeOf(
        across, waveOf(static_cast<double>(k) / static_cast<double>(x.size()), x.size())));
  }
  const auto near = power.segment(1, nearest);
  return near.mean() < mostExcess * power.tail(power.size() - 2 * nearest).mean() &&
         std::sqrt(2 * near.sum()) < mostWander * std::norm(line);
}

/// A drive fixes the phase at which the system passes through each state. In an oscillator that
/// runs by itself, however coherent, two passes differ in phase by a random walk over the time
/// between.
bool diffuses(const Traces& excerpt, Span<const Visit> visits, Range run, double frequency)
{
  constexpr Index slowModes = 6;
  constexpr Index fewest = 24;
  constexpr double fewestCycles = 80; // Over fewer, a walk may not show.
  constexpr double mostRatio = 8; // Of the variances. Simulated drives reach 5, and such flows 12.
  const double period = 1 / frequency;
  std::vector<double> at = positionsOf(visits);
  at.erase(std::remove_if(at.begin(), at.end(),
                          [&](double one)
                          {
                            return one - period < static_cast<double>(run.begin) ||
                                   one + period > static_cast<double>(run.end - 1);
                          }),
           at.end());
  const auto count = static_cast<Index>(at.size());
  const Eigen::MatrixXd states =
      valuesAround(excerpt.outline(), at, Eigen::VectorXd::LinSpaced(16, -0.9, 0.9) * period);
  if (count < fewest || static_cast<double>(run.size()) < fewestCycles * period ||
      !states.allFinite())
  {
    return true;
  }
  const Eigen::ArrayXd share =
      (Eigen::Map<Eigen::ArrayXd>(at.data(), count) - at[0]) / static_cast<double>(run.size());
  Eigen::MatrixXd modes(count, slowModes + 1);
  for (Index k = 0; k <= slowModes; ++k)
  {
    modes.col(k) = k == 0 ? share : (share * M_PI * static_cast<double>(k)).sin().eval();
  }
  std::vector<double> distances(count);
  std::vector<double> sizes(count);
  Eigen::ArrayXd lags(count);
  Eigen::MatrixXd between(count, slowModes + 1);
  for (Index k = 0; k < count; ++k)
  {
    Eigen::RowVectorXd apart = (states.colwise() - states.col(k)).colwise().stableNorm();
    const Range near = Range{k - 2, k + 3}.within({0, count});
    apart.segment(near.begin, near.size()).setConstant(std::numeric_limits<double>::max());
    Index nearest = 0;
    distances[k] = apart.minCoeff(&nearest);
    lags[k] = std::remainder((at[k] - at[nearest]) * frequency, 1);
    sizes[k] = std::abs(lags[k]);
    between.row(k) = modes.row(k) - modes.row(nearest);
  }
  const double usual = medianOf(distances);
  const double limit = 4 * medianOf(sizes);
  const Eigen::ArrayXd weights =
      usual / (Eigen::Map<Eigen::ArrayXd>(distances.data(), count) + usual);
  const Eigen::VectorXd y = lags.max(-limit).min(limit) * weights;
  // The first mode is an error of the frequency.
  const auto misfitWith = [&](Index used)
  {
    const Eigen::MatrixXd x = weights.matrix().asDiagonal() * between.leftCols(used);
    return (y - x * x.colPivHouseholderQr().solve(y)).squaredNorm();
  };
  const double left = misfitWith(slowModes + 1);
  return !((misfitWith(1) - left) / slowModes <
           mostRatio * left / static_cast<double>(count - slowModes - 1));
}

/// Whether the motion tells the phase of the line once that is taken out. It does not where a tone
/// was only added to the signal.
bool tellsPhase(Eigen::ArrayXd x, double frequency)
{
  constexpr Index values = 8;
  constexpr Index mostWindows = 1500;
  constexpr int harmonics = 3;
  constexpr double leastAgreement = 0.4;
  for (int harmonic = 1; harmonic <= harmonics && harmonic * frequency < 0.5; ++harmonic)
  {
    const Eigen::ArrayXcd wave = waveOf(harmonic * frequency, x.size());
    x -= (amplitudeOf(x, wave) * wave).real();
  }
  const Index starts = x.size() - static_cast<Index>(1 / frequency) - 1;
  const Index count = std::min(starts, mostWindows);
  Eigen::Matrix<double, values, Eigen::Dynamic> windows(values, count);
  Eigen::ArrayXd cycles(count);
  for (Index k = 0; k < count; ++k)
  {
    const Index start = offBeat(k, starts);
    cycles[k] = static_cast<double>(start) * frequency;
    for (Index row = 0; row < values; ++row)
    {
      windows(row, k) =
          x[start + static_cast<Index>(static_cast<double>(row) / values / frequency)];
    }
  }
  double agreement = 0;
  for (Index k = 0; k < count; ++k)
  {
    Index nearest = 0;
    ((cycles - cycles[k]).abs() > 2)
        .select((windows.colwise() - windows.col(k)).colwise().squaredNorm().transpose().array(),
                std::numeric_limits<double>::max())
        .minCoeff(&nearest);
    agreement += std::cos(2 * M_PI * (cycles[nearest] - cycles[k]));
  }
  return agreement > leastAgreement * static_cast<double>(count);
}

} // namespace

std::optional<SteadyLine> steadyLineOf(const Traces& excerpt, const SectionRule& section)
{
  constexpr Index mostChannels = 3;
  constexpr Index fewestSamples = 128;
  for (Index k = 0; k <= std::min(static_cast<Index>(excerpt.channels.size()), mostChannels); ++k)
  {
    std::vector<double> scratch;
    const Samples& channel = k == 0 ? excerpt.signal : excerpt.channels[k - 1].values;
    const auto all = channel.read(channel.piece().held, scratch);
    Range run;
    for (const Range stretch : stretchesOf(all))
    {
      run = stretch.size() > run.size() ? stretch : run;
    }
    const auto part = all.subspan(run.begin, run.size());
    if (run.size() < fewestSamples || !(deviationOf(part) > 0))
    {
      continue;
    }
    const Eigen::ArrayXd x =
        (Eigen::Map<const Eigen::ArrayXd>(part.data(), part.size()) - meanOf(part)) /
        deviationOf(part);
    const auto size = static_cast<double>(run.size());
    const double span = excerpt.time.times[run.end - 1] - excerpt.time.times[run.begin];
    for (const double rough : standingPeaksOf(x))
    {
      const double frequency = highestBetween(
          rough - 0.5 / size, rough + 0.5 / size,
          [&](double tried) { return std::abs(amplitudeOf(x, waveOf(tried, x.size()))); });
      if (span > 0 && holdsPhase(x, frequency) &&
          !diffuses(excerpt, crossingsBy(section, excerpt), run, frequency) &&
          tellsPhase(x, frequency))
      {
        return SteadyLine{k, span / (size - 1) / frequency, span};
      }
    }
  }
  return std::nullopt;
}

} // namespace ordinal
