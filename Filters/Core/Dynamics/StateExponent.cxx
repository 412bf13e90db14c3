#include "Core/Dynamics/StateExponent.h"

#include "Core/Dynamics/Stretching.h"
#include "Core/Embedding/Divergence.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

namespace ordinal
{
namespace
{

/// With fewer, the neighbours of a state are most of the attractor.
constexpr double fewestCycles = 30;

/// A short window tells states apart less well, and a long one has fewer close neighbours.
constexpr std::array<StateSpace::Extent, 3> extents{{StateSpace::shortest, {2, 4}, {3, 5}}};

/// The error of a mean comes from how its values vary between the parts of the record: here, from
/// this many of their slowest cosines. Unlike the means of batches, these have no edges, at which
/// the passing ups and downs of a separation would count as lasting.
constexpr Index cosines = 10;
constexpr double studentsT = 2.228; // For 95% and that many degrees of freedom.

/// Each coefficient is scaled to vary as the mean does.
void addCosines(const std::vector<double>& values, double scale, Eigen::VectorXd& coefficients)
{
  const auto count = static_cast<double>(values.size());
  for (Index j = 0; j < cosines; ++j)
  {
    for (std::size_t k = 0; k < values.size(); ++k)
    {
      const double angle =
          M_PI * static_cast<double>(j + 1) * (static_cast<double>(k) + 0.5) / count;
      coefficients[j] += scale * M_SQRT2 * std::cos(angle) * values[k] / count;
    }
  }
}

/// What the windows and the fits find. Rates are in nats a value.
struct Estimates
{
  std::vector<double> rates;
  Eigen::VectorXd variation = Eigen::VectorXd::Zero(cosines); ///< Summed over the estimates.
  std::vector<double> dimensions;
  std::vector<double> forecastErrors;
  std::vector<double> partings; ///< Over what the rate predicts.

  /// Returns false when too little of the record can be followed.
  bool add(const Record& record, const StateSpace& space, double cycles, const Work& work);
};

bool Estimates::add(const Record& record, const StateSpace& space, double cycles, const Work& work)
{
  // Passes are followed until they should have parted sevenfold: plainly more than noise or
  // diffusion parts them, and still short of the size of the attractor.
  constexpr double natsOfParting = 2;
  constexpr double fewestCyclesFollowed = 2;
  constexpr double mostCyclesFollowed = 60;

  const Index window = space.window();
  // Over half a cycle, the map between two sections is still gentle.
  const Index step = std::max<Index>(static_cast<Index>(record.cycle / 2), 1);
  const PassFinder finder(space, record.cycle, step);
  std::vector<double> own;
  for (const Stretching& stretching :
       stretchingAlong(space, finder, step, record.removedNoise > 0, work))
  {
    if (static_cast<Index>(stretching.logs.size()) < 2 * cosines)
    {
      return false;
    }
    own.push_back(meanOf(stretching.logs) / static_cast<double>(step));
    addCosines(stretching.logs, 1 / static_cast<double>(step), variation);
    dimensions.push_back(stretching.dimension);
  }
  rates.insert(rates.end(), own.begin(), own.end());

  // They are measured from when their windows no longer share the samples that made them near.
  const double rate = medianOf(own);
  const double followed =
      std::clamp(natsOfParting / std::max(rate, 1e-9), fewestCyclesFollowed * record.cycle,
                 std::min(mostCyclesFollowed, cycles / 4) * record.cycle);
  const double parting = partingOf(space, finder, step, window, window + std::lround(followed));
  partings.push_back(isFinite(parting) ? parting / natsOfParting : 0);
  const double error = forecastErrorRatio(space, finder, std::lround(record.cycle));
  forecastErrors.push_back(isFinite(error) ? error : 1);
  return true;
}

void judge(const Estimates& estimates, const Record& record, Exponent& exponent)
{
  // Linear noise gives 1 or more, and a chaotic record that can be followed at all stays below
  // this.
  constexpr double mostForecastError = 0.6;
  // Noise hides a part of the parting. Diffusion gives under this share of it.
  constexpr double leastParting = 0.45;
  // Noise and thin coverage bias all estimates alike, so that their spread does not show it. On
  // systems of known exponent, nine biases in ten are within the forecast error, as a share of the
  // rate.
  constexpr double leastBias = 0.01;
  // Cleaning hides the noise from the forecasts, and leaves a bias that grows as its root.
  constexpr double biasOfCleaning = 0.35;
  const double timePerValue = record.timePerValue;

  const double rate = medianOf(estimates.rates);
  const double forecastError = medianOf(estimates.forecastErrors);
  const double ofParts = studentsT * estimates.variation.norm() / std::sqrt(cosines) /
                         static_cast<double>(estimates.rates.size());
  const double ofSettings = deviationOf(estimates.rates);
  const double ofForecasts = std::abs(rate) * std::hypot(std::min(forecastError, 1.0), leastBias);
  const double ofCleaning = std::abs(rate) * biasOfCleaning * std::sqrt(record.removedNoise);
  const double ofBias = std::hypot(ofForecasts, ofCleaning);
  const double margin = std::hypot(ofParts, ofSettings, ofBias);
  const auto percent = [&](double part) { return text(std::lround(100 * part / rate), "%"); };

  if (forecastError > mostForecastError)
  {
    exponent.reason =
        "no chaos is shown: nearby states forecast little better than a linear model, or worse";
    return;
  }
  if (medianOf(estimates.partings) < leastParting)
  {
    exponent.reason = "no chaos is shown: nearby states do not go on parting";
    return;
  }
  exponent.value = rate / timePerValue;
  exponent.lower = (rate - margin) / timePerValue;
  // Cleaning flattens the steepest stretching, so its bias is downward and adds to the rest in
  // full.
  exponent.upper =
      (rate + std::hypot(ofParts, ofSettings, ofForecasts) + ofCleaning) / timePerValue;
  if (!(rate > margin))
  {
    exponent.reason = "no chaos is shown: the interval does not lie above 0";
  }
  else if (margin > widestMargin * rate)
  {
    const double largest = std::max({ofParts, ofSettings, ofBias});
    exponent.reason =
        "it is uncertain by " + percent(margin) + ", mostly as " +
        (largest == ofParts ? "the parts of the record differ; record for longer"
         : largest == ofSettings
             ? "it depends on the settings; record for longer"
             : "near states are too far apart; record for longer, or with less noise");
  }
}

} // namespace

Exponent stateExponent(const Record& recorded, const Work& work)
{
  const Record record = forStates(recorded);
  Exponent exponent;
  exponent.method = "States";
  exponent.dimension = 0;
  const double cycles = std::isnan(record.cycle)
                            ? 0
                            : static_cast<double>(finiteOf(record.values).size()) / record.cycle;
  exponent.cycles = cycles > 0 ? static_cast<Index>(cycles / record.swingsPerCycle) : 0;
  if (cycles < fewestCycles)
  {
    exponent.reason =
        text("too few cycles: ", exponent.cycles, ", and ", fewestCycles, " are needed");
    return exponent;
  }
  if (!(record.timePerValue > 0 && isFinite(record.timePerValue)))
  {
    exponent.reason = "time does not rise from sample to sample";
    return exponent;
  }

  Estimates estimates;
  for (std::size_t k = 0; k < extents.size(); ++k)
  {
    const StateSpace space = StateSpace::over(record.values, record.cycle, extents[k]);
    if (!estimates.add(record, space, cycles, work))
    {
      exponent.reason = "too few stretches between gaps come near one another";
      return exponent;
    }
    exponent.window =
        k == 1 ? std::lround(static_cast<double>(space.window()) * record.samplesPerValue)
               : exponent.window;
  }
  exponent.neighbours = fitSettings[0].neighbours;
  exponent.dimension = static_cast<int>(std::lround(medianOf(estimates.dimensions)));
  judge(estimates, record, exponent);
  return exponent;
}

} // namespace ordinal
