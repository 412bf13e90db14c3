#include "Core/Analysis/Forecast.h"

#include "Core/Forecast/Laws.h"
#include "Core/Forecast/Regular.h"
#include "Core/Model/LinearSteps.h"
#include "Core/Signal/Interpolation.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"
#include "Plain/TimeUnits.h"

namespace ordinal
{
namespace
{

/// Of the values, beyond each side of the band.
constexpr double outside = 0.05;
constexpr double deviationsInBand = 1.645;

/// With a line across each gap, and the nearest value beyond the first and the last.
Eigen::VectorXd filledIn(Eigen::VectorXd x)
{
  for (Index last = -1, k = 0; k <= x.size(); ++k)
  {
    if (k == x.size() || isFinite(x[k]))
    {
      const double to = k < x.size() ? x[k] : last >= 0 ? x[last] : 0;
      const double from = last >= 0 ? x[last] : to;
      x.segment(last + 1, k - last - 1) =
          Eigen::VectorXd::LinSpaced(k - last + 1, from, to).segment(1, k - last - 1);
      last = k;
    }
  }
  return x;
}

/// Between the samples of a record and the values that are Observed, which are the means of groups
/// of them, counted from the end. Unlike a better filter, that needs no later samples.
class Scale
{
public:
  explicit Scale(const Past& past);

  const Observed& observed() const { return observed_; }
  Index group() const { return group_; }

  /// The band of `count` samples after an `origin`, from that of the values.
  ForecastBand ofSamples(const ForecastBand& ofValues, Index origin, Index count) const;

  /// The values that this takes.
  Index valuesFor(Index count) const { return group_ > 1 ? count / group_ + margin : count; }

private:
  static constexpr Index margin = Interpolant::points;

  Eigen::ArrayXd interpolated(const Eigen::VectorXd& values, Index origin, Index count) const;

  Index group_;
  Observed observed_;
  double mean_ = 0;
  double deviation_ = 1;
  double within_ = 0; ///< The deviation of the samples about the curve through the means.
};

Scale::Scale(const Past& past)
{
  constexpr double valuesPerCycle = 32;
  const double cycle = std::fmax(past.cycle, 1);
  group_ = std::max<Index>(static_cast<Index>(cycle / valuesPerCycle), 1);
  const Index rows = past.channels.rows() / group_;
  observed_ = {StateRows(rows, past.channels.cols()), {}, cycle / static_cast<double>(group_)};
  observed_.filled = observed_.values;
  for (Index k = past.channels.cols() - 1; k >= 0; --k)
  {
    auto values = observed_.values.col(k);
    values = past.channels.col(k).tail(rows * group_).reshaped(group_, rows).colwise().mean();
    const std::vector<double> finite = finiteOf({values.data(), rows});
    mean_ = meanOf(finite);
    deviation_ = deviationOf(finite) > 0 ? deviationOf(finite) : 1;
    values = (values.array() - mean_) / deviation_;
    observed_.filled.col(k) = filledIn(values);
  }
  if (const Index some = std::min<Index>(rows - margin, 1000); group_ > 1 && some > 0)
  {
    const Eigen::ArrayXd left =
        past.channels.col(0).tail(some * group_).array() -
        interpolated(observed_.values.col(0).tail(some), rows - some, some * group_);
    within_ = std::fmax(deviationOf(finiteOf({left.data(), left.size()})), 0);
  }
}

Eigen::ArrayXd Scale::interpolated(const Eigen::VectorXd& values, Index origin, Index count) const
{
  if (group_ == 1)
  {
    return mean_ + deviation_ * values.array();
  }
  std::vector<double> all(observed_.filled.col(0).begin() + origin - margin,
                          observed_.filled.col(0).begin() + origin);
  all.insert(all.end(), values.begin(), values.end());
  const Piece whole(static_cast<Index>(all.size()));
  const Samples curve(whole, all);
  const auto valueAt = [&](Index sample)
  {
    const double place =
        margin + (static_cast<double>(sample) + 0.5) / static_cast<double>(group_) - 0.5;
    return mean_ +
           deviation_ * Interpolant(curve, static_cast<Index>(place))(place - std::floor(place));
  };
  return Eigen::ArrayXd::NullaryExpr(count, valueAt);
}

/// Adds an independent error of these `variances`.
void widen(ForecastBand& band, const Eigen::ArrayXd& variances)
{
  const Eigen::ArrayXd squares = deviationsInBand * deviationsInBand * variances;
  band.lower = band.middle - ((band.middle - band.lower).square() + squares).sqrt();
  band.upper = band.middle + ((band.upper - band.middle).square() + squares).sqrt();
}

ForecastBand Scale::ofSamples(const ForecastBand& ofValues, Index origin, Index count) const
{
  ForecastBand band{interpolated(ofValues.middle, origin, count),
                    interpolated(ofValues.lower, origin, count),
                    interpolated(ofValues.upper, origin, count)};
  widen(band, Eigen::ArrayXd::Constant(count, within_ * within_));
  return band;
}

/// See Forecast::trusted. The steep flank of a pulse is soon uncertain, and that alone does not end
/// the trust, so widths are averaged over half a `cycle`.
Index trustedIn(const ForecastBand& band, const Eigen::ArrayXd& recorded, double cycle)
{
  const std::vector<double> finite = finiteOf({recorded.data(), recorded.size()});
  const double half = (quantileOf(finite, 1 - outside) - quantileOf(finite, outside)) / 2;
  const Eigen::ArrayXd widths = band.upper - band.lower;
  const Index window = std::max<Index>(std::lround(cycle / 2), 1);
  double sum = 0;
  for (Index k = 0; k < widths.size(); ++k)
  {
    sum += widths[k] - (k >= window ? widths[k - window] : 0);
    if (sum > half * static_cast<double>(std::min(k + 1, window)))
    {
      return k;
    }
  }
  return widths.size();
}

/// The path without errors, and the quantiles of an ensemble with them. Once its members have long
/// been far apart, no path is likelier than another, and the forecast goes over to their mean.
ForecastBand bandOf(const Forecaster& forecaster, const Observed& observed, Range values,
                    Index members, const Work& work)
{
  const Index count = values.size();
  Eigen::MatrixXd paths(count, members);
  work.forEachJob(members, [&](Index k, const Work&)
                  { paths.col(k) = forecaster(values.begin, count, Chance(k)); });
  ForecastBand band{forecaster(values.begin, count, {}), Eigen::ArrayXd(count),
                    Eigen::ArrayXd(count)};
  for (Index k = 0; k < count; ++k)
  {
    const std::vector<double> all(paths.row(k).begin(), paths.row(k).end());
    band.lower[k] = std::min(quantileOf(all, outside), band.middle[k]);
    band.upper[k] = std::max(quantileOf(all, 1 - outside), band.middle[k]);
  }
  const double trusted =
      static_cast<double>(trustedIn(band, observed.values.col(0), observed.cycle)) + observed.cycle;
  for (Index k = 0; k < count; ++k)
  {
    const double share = std::clamp(static_cast<double>(k) / trusted - 2, 0.0, 1.0);
    band.middle[k] +=
        share * (std::clamp(paths.row(k).mean(), band.lower[k], band.upper[k]) - band.middle[k]);
  }
  return band;
}

/// The simplest comes first, and another must do plainly better.
Contender bestContenderFor(const Past& past, const Scale& scale, const Work& work)
{
  constexpr double plainly = 0.9;
  const Observed& observed = scale.observed();
  Contender linear = linearContenderFor(observed);
  if (past.regime == Regime::Stochastic)
  {
    return linear;
  }
  const auto group = static_cast<double>(scale.group());
  const bool isRegular = past.regime == Regime::Periodic || past.regime == Regime::Quasiperiodic;
  const double cycle = observed.cycle > 1 ? observed.cycle : 3;
  const double lyapunovTime = past.exponent > 0 ? 1 / (past.exponent * group) : 0;
  const Examination examination(
      observed, std::lround(isRegular ? 10 * cycle : std::clamp(lyapunovTime, cycle, 6 * cycle)),
      work);
  const auto examined = [&](const Contender& contender) {
    return Examined{contender, examination.errorOf(contender.fit(examination.known()))};
  };
  Examined best = examined(isRegular ? toneContenderFor(observed) : linear);
  const auto consider = [&](const std::optional<Examined>& other)
  { best = other && other->error < plainly * best.error ? *other : best; };
  consider(localContenderFor(observed, past.feedbackDelay / group, examination));
  if (past.regime == Regime::Chaotic && observed.values.cols() > 3)
  {
    consider(examined(globalContenderFor(observed, work)));
  }
  return best.contender;
}

/// Adds the linear forecast of what conditioning has `removed`, as far as that is known.
void putBack(Span<const double> removed, ForecastBand& band)
{
  constexpr Index mostValues = 30000;
  constexpr Index mostOrder = 100;
  const Index size = std::min(removed.size(), mostValues);
  const Eigen::Map<const Eigen::VectorXd> latest(removed.data() + removed.size() - size, size);
  if (latest.array().isFinite().any())
  {
    const Autoregression model(latest, mostOrder);
    const Eigen::ArrayXd later = model.after(filledIn(latest), band.middle.size(), {});
    band = {band.middle + later, band.lower + later, band.upper + later};
    widen(band, model.variances(later.size()));
  }
}

} // namespace

Forecast forecastOf(const Past& past, Index steps, const Work& work)
{
  constexpr Index fewestValues = 50;
  const double cycle = past.cycle > 1 ? past.cycle : 3;
  steps = steps > 0
              ? steps
              : std::min<Index>(std::lround(std::clamp(past.exponent > 0 ? 10 / past.exponent : 0,
                                                       8 * cycle, 25 * cycle)),
                                mostForecastSteps);
  const Index skipped = static_cast<double>(past.lost) <= 2 * cycle ? past.lost : 0;
  const Scale scale(past);
  const Observed& observed = scale.observed();
  if (const Index count = observed.values.col(0).array().isFinite().count(); count < fewestValues)
  {
    throw Error("A forecast needs ", fewestValues * scale.group(), " samples, and the record has ",
                count * scale.group(), ". Record for longer.");
  }
  const Contender contender = bestContenderFor(past, scale, work);
  const auto bandAfter = [&](Index origin, Index count)
  {
    // More members give a smoother band, and those of a law cost most.
    constexpr Index mostValues = 2'000'000;
    const Index values = scale.valuesFor(count);
    const Index members = 2 * std::clamp<Index>(mostValues / values / 2, 30,
                                                contender.kind < Contender::Local ? 1000 : 60);
    ForecastBand band = scale.ofSamples(
        bandOf(contender.fit(origin), observed, {origin, origin + values}, members, work), origin,
        count);
    const Index unseen = (observed.size() - origin) * scale.group();
    putBack(
        {past.removed.data(), std::max<Index>(static_cast<Index>(past.removed.size()) - unseen, 0)},
        band);
    return band;
  };
  const ForecastBand later = bandAfter(observed.size(), skipped + steps);
  Forecast forecast{contender.kind,
                    skipped,
                    {later.middle.tail(steps), later.lower.tail(steps), later.upper.tail(steps)},
                    0,
                    {},
                    {}};

  Eigen::ArrayXd recorded = past.channels.col(0);
  if (!past.removed.empty())
  {
    recorded += Eigen::Map<const Eigen::ArrayXd>(past.removed.data(), recorded.size());
  }
  forecast.trusted = trustedIn(forecast.later, recorded, std::fmax(past.cycle, 1));
  const Index held = std::min((steps - 1) / scale.group() + 1,
                              observed.size() - Examination(observed, 1, work).known());
  forecast.recorded = recorded.tail(held * scale.group());
  forecast.check = bandAfter(observed.size() - held, forecast.recorded.size());
  return forecast;
}

std::string summaryOf(const Forecast& forecast, double step, double exponent,
                      const std::string& timeUnit)
{
  constexpr std::array models{"a linear model", "steady tones", "local fits to the nearest states",
                              "local fits to the present and the delayed signal",
                              "one law of motion for all channels"};
  const Index steps = forecast.later.middle.size();
  const double time = static_cast<double>(forecast.trusted) * step;
  const Eigen::ArrayXd& seen = forecast.recorded;
  const auto inside =
      static_cast<double>((forecast.check.lower <= seen && seen <= forecast.check.upper).count());
  return text(
      "The forecast, by ", models.at(forecast.kind), ", ",
      forecast.trusted == 0 ? "says little more than the record's own spread"
      : forecast.trusted == steps
          ? text("can be trusted for all its ", steps, " samples")
          : text("can be trusted for ", forecast.trusted, " of its ", steps, " samples",
                 step != 1 ? ", or a time of " + rounded(time) + inUnit(timeUnit) : "",
                 exponent > 0 ? " (" + rounded(time * exponent, 2) + " Lyapunov times)" : ""),
      ". Tried on the record's last ", seen.size(), " samples, its 90% band held ",
      std::lround(100 * inside / static_cast<double>(seen.isFinite().count())), "%.");
}

} // namespace ordinal
