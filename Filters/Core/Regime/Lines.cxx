#include "Core/Regime/Lines.h"

#include "Core/Signal/Fourier.h"
#include "Core/Signal/Swings.h"
#include "Plain/Statistics.h"

#include <Eigen/Core>

namespace ordinal
{
namespace
{

/// Segments are padded to twice their length, so a Hann window's line falls to 0 this many bins to
/// either side.
constexpr Index lobe = 4;

struct Line
{
  Index bin;
  double place; ///< Between bins.
  double power;
};

/// The mean power of segments that overlap by half.
class Spectrum
{
public:
  Spectrum(Span<const Run> runs, Index segment);

  Index segment() const { return each_.rows() - 1; }
  double rate() const { return 2 * static_cast<double>(segment()); } ///< Of the sampling, in bins.

  /// The power beyond white noise, and without what is too slow to resolve.
  double total() const { return (mean_.tail(segment() - lobe) - floor_).sum(); }
  double all() const { return mean_.sum(); }

  /// The share of total() that may lie off the lines of a torus. Over a few cycles, chaos can stay
  /// near a long orbit and leave little.
  double mostLeft() const
  {
    constexpr double most = 0.02;
    constexpr double perCycle = 1e-4;
    constexpr double errorsOfFloor = 6;
    return std::min(most, perCycle * cycles_) +
           errorsOfFloor * white_ * white_ / std::sqrt(values_);
  }

  /// Those that are as sharp as the window allows, the strongest first.
  std::vector<Line> lines() const;

  /// The deviation of a line's amplitude between segments, over its mean.
  double unsteadinessOf(const Line& line) const
  {
    const Eigen::ArrayXd sizes =
        each_.middleRows(line.bin - lobe, 2 * lobe + 1).colwise().sum().sqrt();
    return deviationOf(sizes) / sizes.mean();
  }

private:
  Eigen::ArrayXXd each_;
  Eigen::ArrayXd mean_;
  double cycles_;
  double values_ = 0;
  double floor_;
  double white_;
};

Spectrum::Spectrum(Span<const Run> runs, Index segment) : cycles_(runs[0].cycles())
{
  std::vector<const double*> starts;
  for (Index r = 0; r < runs.size() && runs[r].size() >= segment; ++r)
  {
    const Index spare = runs[r].size() - segment;
    const Index steps = nextMultiple(2 * spare, segment) / segment;
    for (Index k = 0; k <= steps; ++k)
    {
      starts.push_back(&runs[r].values[k * spare / std::max<Index>(steps, 1)]);
    }
    values_ += static_cast<double>(runs[r].size());
  }
  each_.resize(segment + 1, static_cast<Index>(starts.size()));
  const Eigen::ArrayXd window = Eigen::ArrayXd::LinSpaced(segment, 0, M_PI).sin().square();
  Fourier fourier(2 * segment);
  for (Index k = 0; k < each_.cols(); ++k)
  {
    const Eigen::Map<const Eigen::ArrayXd> part(starts[k], segment);
    const Eigen::ArrayXd tapered = (part - (part * window).sum() / window.sum()) * window;
    const Coefficients coefficients = fourier.forward({tapered.begin(), tapered.end()});
    each_.col(k) = Eigen::Map<const Eigen::ArrayXcd>(coefficients.data(), segment + 1).abs2();
  }
  mean_ = each_.rowwise().mean();
  // The power of noise in a bin is exponentially distributed.
  const Eigen::ArrayXXd fast = each_.bottomRows(segment / 2);
  floor_ = runs[0].isFlow() ? medianOf({fast.data(), fast.data() + fast.size()}) / M_LN2 : 0;
  white_ = std::sqrt(floor_ / window.square().sum());
}

std::vector<Line> Spectrum::lines() const
{
  constexpr double aboveNoise = 20;
  constexpr double atTheFoot = 0.02; // Of the top. A pure tone has under a sixth of this.
  constexpr double noiseAtTheFoot = 4;
  constexpr std::size_t most = 200;
  std::vector<Line> found;
  for (Index bin = 2 * lobe; bin + lobe <= segment(); ++bin)
  {
    const auto around = mean_.segment(bin - lobe, 2 * lobe + 1);
    if (mean_[bin] > aboveNoise * floor_ && mean_[bin] > mean_[bin - 1] &&
        mean_[bin] == around.maxCoeff() &&
        std::max(around[0], around[2 * lobe]) < atTheFoot * mean_[bin] + noiseAtTheFoot * floor_)
    {
      const Eigen::Array3d logs = mean_.segment<3>(bin - 1).log();
      found.push_back(
          {bin,
           static_cast<double>(bin) + (logs[2] - logs[0]) / (2 * (2 * logs[1] - logs[0] - logs[2])),
           (around - floor_).sum()});
    }
  }
  std::stable_sort(found.begin(), found.end(), [](auto& a, auto& b) { return a.power > b.power; });
  found.resize(std::min(found.size(), most));
  return found;
}

/// A line's place is known to within this many bins.
constexpr double tolerance = 0.4;

/// Whether both are harmonics of one slower oscillation, as far as the bins tell.
bool areLocked(double a, double b)
{
  // Locking of a higher order cannot be told from a torus here, and is left to repetitionOf().
  constexpr int mostCycles = 8;
  for (int cycles = 1; cycles <= mostCycles; ++cycles)
  {
    if (std::abs(std::remainder(b, a / cycles)) < tolerance * (1 + b / a) / 2)
    {
      return true;
    }
  }
  return false;
}

/// The lines at m a + n b, aliases included. Only so many low orders are tried that a line has
/// little chance to meet one by accident.
std::vector<Line> onLattice(std::vector<Line> lines, double a, double b, double rate)
{
  constexpr double mostChance = 0.05;
  constexpr int mostOrder = 40;
  const double band = 2 * std::max(a, b);
  std::vector<double> sites;
  double chance = 0;
  for (int order = 1; order <= mostOrder && chance < mostChance; ++order)
  {
    for (int m = 1 - order; m <= order; ++m)
    {
      sites.push_back(std::abs(std::remainder(m * a + (order - std::abs(m)) * b, rate)));
      chance += sites.back() < band ? 2 * tolerance / band : 0;
    }
  }
  const auto isOff = [&](const Line& line)
  {
    return std::none_of(sites.begin(), sites.end(),
                        [&](double site) { return std::abs(site - line.place) < tolerance; });
  };
  lines.erase(std::remove_if(lines.begin(), lines.end(), isOff), lines.end());
  return lines;
}

constexpr double mostUnsteadiness = 0.1;

std::optional<Torus> torusOf(const Spectrum& spectrum, const std::vector<Line>& lines,
                             const Line& first, const Line& second)
{
  // What is off the lines must be slight beside the second oscillation too.
  constexpr double mostLeftBeside = 0.1;
  constexpr double leakage = 5e-4; // From a line, past its lobe.
  constexpr double leastSecond =
      1e-3; // A thirtieth of the amplitude. Less is likely to be pick-up.
  double held = 0;
  double beside = 0;
  const std::vector<Line> used = onLattice(lines, first.place, second.place, spectrum.rate());
  for (const Line& line : used)
  {
    held += line.power / spectrum.total();
    beside += areLocked(lines[0].place, line.place) ? 0 : line.power / spectrum.total();
  }
  if (areLocked(first.place, second.place) || beside < leastSecond ||
      1 - held > std::min(spectrum.mostLeft(), mostLeftBeside * beside + leakage) ||
      std::max(spectrum.unsteadinessOf(first), spectrum.unsteadinessOf(second)) > mostUnsteadiness)
  {
    return std::nullopt;
  }
  return Torus{{first.place / spectrum.rate(), second.place / spectrum.rate()},
               held,
               spectrum.segment(),
               false};
}

/// Whether the values of a map are a function of the phase of one line. An angle jumps once in each
/// turn, which gives more harmonics than could be counted, so this is tested on the values.
std::optional<Torus> circleOf(const Run& run, const Spectrum& spectrum, const Line& line)
{
  constexpr double shareOfTone = 0.95;
  constexpr double nearAJump = 0.05; // The share of the phases that is excused.
  const double frequency = line.place / spectrum.rate();
  std::vector<double> squares;
  for (Index first = 0; first + spectrum.segment() <= run.size(); first += spectrum.segment())
  {
    std::vector<std::pair<double, double>> byPhase(spectrum.segment());
    for (Index i = 0; i < spectrum.segment(); ++i)
    {
      byPhase[i] = {std::fmod(frequency * static_cast<double>(i), 1), run.values[first + i]};
    }
    std::sort(byPhase.begin(), byPhase.end());
    for (std::size_t k = 1; k < byPhase.size(); ++k)
    {
      squares.push_back(std::pow(byPhase[k].second - byPhase[k - 1].second, 2) / 2);
    }
  }
  std::sort(squares.begin(), squares.end());
  squares.resize(std::lround((1 - nearAJump) * static_cast<double>(squares.size())));
  const double left = meanOf(squares) / std::pow(deviationOf(run.values), 2);
  if (areLocked(spectrum.rate(), line.place) || left > spectrum.mostLeft() ||
      spectrum.unsteadinessOf(line) > mostUnsteadiness)
  {
    return std::nullopt;
  }
  return Torus{{1, frequency},
               1 - left,
               spectrum.segment(),
               line.power > shareOfTone * spectrum.total() ||
                   fewestSamplesPerCycle * frequency < 1};
}

std::optional<Torus> torusOf(const Run& run, const Spectrum& spectrum,
                             const std::vector<Line>& lines)
{
  std::optional<Torus> torus =
      run.isFlow() || lines.empty() ? std::nullopt : circleOf(run, spectrum, lines[0]);
  // The two strongest lines may be a sum and a difference, so a few pairs are tried.
  for (std::size_t second = 1; second < std::min<std::size_t>(lines.size(), 5); ++second)
  {
    for (std::size_t first = 0; first < second && !torus; ++first)
    {
      torus = torusOf(spectrum, lines, lines[first], lines[second]);
    }
  }
  return torus;
}

} // namespace

Lines linesOf(Span<const Run> runs, bool isKnownAsMap)
{
  const Run& run = runs[0];
  // Over fewer cycles, the chaos of a coherent oscillator passes for a few lines. The whole run may
  // be half as long, since it is then allowed far less off the lines.
  const double usual = run.isFlow() ? 30 * run.cycle : 200;
  const double shortest = std::clamp(static_cast<double>(run.size()), usual / 2, usual);
  constexpr double leastBeyondNoise = 0.5; // Of the variance.
  Lines found;
  for (Index wanted = run.size(); static_cast<double>(wanted) >= shortest && !found.torus;
       wanted /= 3)
  {
    const Spectrum spectrum(runs, fastSizeUpTo(wanted));
    const std::vector<Line> lines = spectrum.lines();
    if (wanted == run.size() && !lines.empty())
    {
      found.strongest = lines[0].power / spectrum.all();
    }
    if (spectrum.total() > leastBeyondNoise * spectrum.all())
    {
      found.torus = torusOf(run, spectrum, lines);
    }
  }
  if (found.torus && isKnownAsMap)
  {
    found.torus->isTone = false;
  }
  return found;
}

} // namespace ordinal
