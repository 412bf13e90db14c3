#include "Core/Signal/Tones.h"

#include "Core/Signal/Fourier.h"
#include "Plain/Statistics.h"

#include <Eigen/Cholesky>

namespace ordinal
{

namespace
{

/// Tones that are taken from a signal one by one, by least squares under Hann's window.
class Pursuit
{
public:
  Pursuit(Span<const double> x, Range fitted)
      : fitted_(fitted), window_(Eigen::ArrayXd::LinSpaced(fitted.size(), 0, M_PI).sin().square()),
        rest_(Eigen::Map<const Eigen::ArrayXd>(x.data(), x.size())),
        padded_(fastSizeUpTo(2 * fitted.size())), fourier_(padded_)
  {
    level = tapered().sum() / window_.sum();
    rest_ -= level;
  }

  double level;

  /// Takes the highest peak of what is left. Returns false where there is none.
  bool takeNext();

  const Eigen::ArrayXd& rest() const { return rest_; }
  const std::vector<Tone>& tones() const { return tones_; }

private:
  Eigen::ArrayXd tapered() const { return rest_.segment(fitted_.begin, fitted_.size()) * window_; }

  /// Whether a frequency is most of a bin from the limits of the spectrum, and from all tones but
  /// the `own`. Closer tones cannot be told from one that changes, and grow to cancel each other.
  bool isFree(double frequency, std::size_t own) const;

  /// For each tone, its cosine and its sine, and then both times the time.
  Eigen::MatrixXd wavesOf(const std::vector<std::size_t>& some) const;

  /// Fits some tones afresh, together, by Gauss and Newton's method.
  void refit(const std::vector<std::size_t>& some);

  Range fitted_;
  Eigen::ArrayXd window_;
  Eigen::ArrayXd rest_;
  Index padded_;
  Fourier fourier_;
  std::vector<Tone> tones_;
  std::vector<Eigen::ArrayXd> taken_; ///< The values of each tone.
};

bool Pursuit::isFree(double frequency, std::size_t own) const
{
  const double least = 0.75 / static_cast<double>(fitted_.size());
  for (std::size_t k = 0; k < tones_.size(); ++k)
  {
    if (k != own && std::abs(tones_[k].frequency - frequency) < least)
    {
      return false;
    }
  }
  return frequency > least && frequency < 0.5 - least / 2;
}

bool Pursuit::takeNext()
{
  const Eigen::ArrayXd values = tapered();
  const Coefficients spectrum = fourier_.forward({values.begin(), values.end()});
  double highest = 0;
  double frequency = 0;
  for (Index bin = 3; bin < padded_ / 2; ++bin)
  {
    const double own = static_cast<double>(bin) / static_cast<double>(padded_);
    if (std::norm(spectrum[bin]) > highest && isFree(own, tones_.size()))
    {
      highest = std::norm(spectrum[bin]);
      frequency = own;
    }
  }
  tones_.push_back({frequency, 0});
  taken_.emplace_back(Eigen::ArrayXd::Zero(rest_.size()));
  // Those within the window's lobe have been bent towards it.
  std::vector<std::size_t> near;
  for (std::size_t k = 0; k < tones_.size(); ++k)
  {
    near.insert(
        near.end(),
        std::abs(tones_[k].frequency - frequency) * static_cast<double>(fitted_.size()) < 3 ? 1 : 0,
        k);
  }
  refit(near);
  return highest > 0 && rest_.allFinite();
}

Eigen::MatrixXd Pursuit::wavesOf(const std::vector<std::size_t>& some) const
{
  const auto count = static_cast<Index>(some.size());
  Eigen::MatrixXd waves(rest_.size(), 4 * count);
  for (Index k = 0; k < count; ++k)
  {
    const std::complex<double> step = std::polar(1.0, 2 * M_PI * tones_[some[k]].frequency);
    std::complex<double> phase = 1;
    for (Index i = 0; i < rest_.size(); ++i, phase *= step)
    {
      waves(i, 2 * k) = phase.real();
      waves(i, 2 * k + 1) = phase.imag();
    }
  }
  const auto size = static_cast<double>(fitted_.size());
  const Eigen::VectorXd times =
      (Eigen::ArrayXd::LinSpaced(rest_.size(), 0, static_cast<double>(rest_.size() - 1)) -
       static_cast<double>(fitted_.begin)) /
          size -
      0.5;
  waves.rightCols(2 * count) = times.asDiagonal() * waves.leftCols(2 * count);
  return waves;
}

void Pursuit::refit(const std::vector<std::size_t>& some)
{
  const auto count = static_cast<Index>(some.size());
  for (const std::size_t k : some)
  {
    rest_ += taken_[k];
  }
  const auto solve = [&](const Eigen::MatrixXd& terms) -> Eigen::VectorXd
  {
    const auto own = terms.middleRows(fitted_.begin, fitted_.size());
    return (own.transpose() * window_.matrix().asDiagonal() * own)
        .ldlt()
        .solve(own.transpose() * tapered().matrix());
  };
  Eigen::MatrixXd waves = wavesOf(some);
  for (Index round = 0; round < std::min<Index>(2 * count, 4); ++round)
  {
    // A tone whose phase turns steadily has another frequency.
    const Eigen::VectorXd sizes = solve(waves);
    for (Index k = 0; k < count; ++k)
    {
      const auto sizeAt = [&](Index term)
      { return std::complex(sizes[2 * term], -sizes[2 * term + 1]); };
      const double bins = (sizeAt(count + k) / sizeAt(k)).imag() / (2 * M_PI);
      double& frequency = tones_[some[k]].frequency;
      const double better =
          frequency + std::clamp(bins, -0.3, 0.3) / static_cast<double>(fitted_.size());
      frequency = isFree(better, some[k]) ? better : frequency;
    }
    waves = wavesOf(some);
  }
  const Eigen::VectorXd sizes = solve(waves.leftCols(2 * count));
  for (Index k = 0; k < count; ++k)
  {
    tones_[some[k]].power = sizes.segment<2>(2 * k).squaredNorm() / 2;
    tones_[some[k]].phase = std::atan2(-sizes[2 * k + 1], sizes[2 * k]);
    taken_[some[k]] = waves.middleCols<2>(2 * k) * sizes.segment<2>(2 * k);
    rest_ -= taken_[some[k]];
  }
}

} // namespace

Eigen::VectorXd ToneFit::valuesIn(Range places) const
{
  Eigen::VectorXd values = Eigen::VectorXd::Constant(places.size(), level);
  for (const Tone& tone : tones)
  {
    const double pace = 2 * M_PI * tone.frequency;
    std::complex<double> wave = std::polar(std::sqrt(2 * tone.power),
                                           tone.phase + pace * static_cast<double>(places.begin));
    const std::complex<double> step = std::polar(1.0, pace);
    for (Index k = 0; k < values.size(); ++k, wave *= step)
    {
      values[k] += wave.real();
    }
  }
  return values;
}

ToneFit tonesOf(Span<const double> x, Range fitted, Range judged, std::size_t most)
{
  constexpr std::size_t patience = 6; // So many in a row may fail to help.
  Pursuit pursuit(x, fitted);
  const auto other = pursuit.rest().segment(judged.begin, judged.size());
  const double variance = other.square().mean();
  double least = variance;
  ToneFit fit{{}, {other.begin(), other.end()}};
  while (pursuit.tones().size() < std::min(most, fit.tones.size() + patience) && pursuit.takeNext())
  {
    // A gain of under a hundredth is not worth going on for.
    if (const double left = other.square().mean(); left < 0.99 * least)
    {
      least = left;
      fit = {pursuit.tones(),
             {other.begin(), other.end()},
             pursuit.tones().size() == 1 ? 1 - left / variance : fit.firstShare};
    }
  }
  fit.level = pursuit.level;
  return fit;
}

double leftByCycle(Span<const double> x, double frequency, double excused)
{
  std::vector<std::pair<double, double>> byPhase(x.size());
  for (Index i = 0; i < x.size(); ++i)
  {
    byPhase[i] = {std::fmod(frequency * static_cast<double>(i), 1), x[i]};
  }
  std::sort(byPhase.begin(), byPhase.end());
  // The nearest phases alone may all be a near return of a torus away. So many are taken as lie
  // within an eighth of a sample, and within a hundredth of the cycle.
  const auto reach = std::max<Index>(
      static_cast<Index>(static_cast<double>(x.size()) * std::min(frequency / 8, 0.01)), 1);
  std::vector<double> sums{0};
  for (const auto& [phase, value] : byPhase)
  {
    sums.push_back(sums.back() + value);
  }
  const auto count = static_cast<double>(2 * reach);
  std::vector<double> squares;
  for (Index k = reach; k + reach < x.size(); ++k)
  {
    const double own = byPhase[k].second;
    // The forecast has its own noise, which adds to the miss.
    squares.push_back(std::pow(own - (sums[k + reach + 1] - sums[k - reach] - own) / count, 2) /
                      (1 + 1 / count));
  }
  const auto kept = squares.end() - std::lround(excused * static_cast<double>(squares.size()));
  std::nth_element(squares.begin(), kept, squares.end());
  squares.erase(kept, squares.end());
  return meanOf(squares);
}

} // namespace ordinal
