#include "Core/Forecast/Laws.h"

#include "Core/Model/LocalLaw.h"
#include "Core/Model/Ranking.h"
#include "Core/Signal/Roughness.h"
#include "Plain/Statistics.h"

#include <Eigen/Eigenvalues>

#include <memory>
#include <mutex>

namespace ordinal
{
namespace
{

/// What a state is made of: the first `channels`, at some `lags` before the value that comes next.
struct Taps
{
  std::vector<Index> lags;
  Index channels;
  Index block; ///< The values that are forecast at once.

  Index span() const { return *std::max_element(lags.begin(), lags.end()); }
};

Taps tapsOver(Index length, Index channels, Index block)
{
  Taps taps{{}, channels, block};
  for (Index lag = 1; lag <= length; ++lag)
  {
    taps.lags.push_back(lag);
  }
  return taps;
}

/// The states that are Observed, on their leading principal axes, with what followed each.
class WindowLaw
{
public:
  WindowLaw(const Observed& observed, Index known, Taps taps);

  /// Of the `values` before a `row`.
  Eigen::VectorXd stateAt(const StateRows& values, Index row) const
  {
    return axes_ * windowAt(values, row);
  }

  const Taps taps;
  std::optional<LocalLaw> law;

  /// For each row, that at which its fit is made. A few that lie close together share one.
  std::vector<std::int32_t> centres;

  /// The farthest that a state of the record is from those of all other times.
  double loneliest = 0;

  /// A little beyond the least and the most that followed any state.
  Eigen::VectorXd lowest;
  Eigen::VectorXd highest;

  Index theilerWindow() const { return static_cast<Index>(taps.lags.size()) + taps.block; }

private:
  Eigen::VectorXd windowAt(const StateRows& values, Index row) const;

  Eigen::MatrixXd axes_;
};

Eigen::VectorXd WindowLaw::windowAt(const StateRows& values, Index row) const
{
  Eigen::MatrixXd window(taps.channels, taps.lags.size());
  for (Index k = 0; k < window.cols(); ++k)
  {
    window.col(k) = values.row(row - taps.lags[k]).head(taps.channels);
  }
  return window.reshaped();
}

WindowLaw::WindowLaw(const Observed& observed, Index known, Taps given) : taps(std::move(given))
{
  constexpr Index mostRows = 20000;
  constexpr Index rowsForAxes = 1000;
  constexpr Index sharing = 8;
  constexpr Index mostProbes = 200;
  const Index last = known - taps.block;
  const Index first = std::max(taps.span(), last - mostRows);
  const auto count = static_cast<Index>(taps.lags.size());
  // The latest values tell most of the present state.
  const Eigen::VectorXd taper = (-Eigen::RowVectorXd::LinSpaced(count, 0, 1).array())
                                    .exp()
                                    .replicate(taps.channels, 1)
                                    .reshaped();
  Eigen::MatrixXd moments = Eigen::MatrixXd::Zero(taper.size(), taper.size());
  for (Index row = first; row <= last; row += (last - first) / rowsForAxes + 1)
  {
    const Eigen::VectorXd window = windowAt(observed.values, row).cwiseProduct(taper);
    if (window.allFinite())
    {
      moments.noalias() += window * window.transpose();
    }
  }
  axes_ = Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(moments)
              .eigenvectors()
              .rightCols(std::min(taper.size(), NearestPoints::mostDimensions))
              .transpose() *
          taper.normalized().asDiagonal();

  StateRows states(std::max<Index>(last + 1 - first, 0), axes_.rows());
  Eigen::MatrixXd targets(states.rows(), taps.block * taps.channels);
  for (Index k = 0; k < states.rows(); ++k)
  {
    states.row(k) = stateAt(observed.values, first + k);
    targets.row(k) = observed.values.block(first + k, 0, taps.block, taps.channels).reshaped();
  }
  law.emplace(states, targets);
  lowest.resize(targets.cols());
  highest.resize(targets.cols());
  for (Index k = 0; k < targets.cols(); ++k)
  {
    constexpr double margin = 0.03;
    const auto [low, high] = extremesOf({targets.col(k).data(), targets.rows()});
    lowest[k] = low - margin * (high - low);
    highest[k] = high + margin * (high - low);
  }
  const Index probes = std::min<Index>(static_cast<Index>(law->rows().size()), mostProbes);
  for (Index k = 0; k < probes; ++k)
  {
    const Index row = law->probe(k, probes);
    const std::vector<std::int32_t> near = law->nearest(law->state(row), 2 * theilerWindow() + 2);
    const auto other = std::find_if(
        near.begin(), near.end(), [&](Index one) { return std::abs(one - row) > theilerWindow(); });
    loneliest = std::max(loneliest,
                         other == near.end() ? 0 : (law->state(*other) - law->state(row)).norm());
  }
  centres.assign(states.rows(), -1);
  for (const std::int32_t row : law->rows())
  {
    if (centres[row] < 0)
    {
      centres[row] = row;
      for (const std::int32_t near : law->nearest(law->state(row), sharing))
      {
        centres[near] = centres[near] < 0 ? row : centres[near];
      }
    }
  }
}

/// Goes on from a state by the fit at the nearest one of the record, which is made once. Its errors
/// are drawn from those that it makes near there, and so are larger where the motion is harder.
class LocalForecaster
{
public:
  LocalForecaster(const Observed& observed, std::shared_ptr<const WindowLaw> states,
                  const LocalLaw::Form& form)
      : observed_(observed), states_(std::move(states)), form_(form),
        patches_(states_->centres.size())
  {
  }

  Eigen::VectorXd pathFrom(Index origin, Index count, Chance chance);

private:
  const LocalLaw& law() const { return *states_->law; }
  Eigen::VectorXd missNear(const Eigen::VectorXd& state, Chance& chance);

  struct Kept
  {
    std::once_flag once;
    LocalLaw::Patch patch;
  };

  const Observed& observed_;
  std::shared_ptr<const WindowLaw> states_;
  LocalLaw::Form form_;
  std::vector<Kept> patches_;
  std::once_flag onceForMisses_;
  std::optional<LocalLaw> misses_;
};

Eigen::VectorXd LocalForecaster::missNear(const Eigen::VectorXd& state, Chance& chance)
{
  constexpr Index probes = 800;
  constexpr Index near = 24;
  std::call_once(onceForMisses_,
                 [&]
                 {
                   const Eigen::MatrixXd misses =
                       law().missesOf(form_, states_->theilerWindow(), probes);
                   StateRows places(misses.cols(), state.size());
                   for (Index k = 0; k < places.rows(); ++k)
                   {
                     places.row(k) = law().state(law().probe(k, places.rows()));
                   }
                   misses_.emplace(places, misses.transpose());
                 });
  const std::vector<std::int32_t> rows = misses_->nearest(state, near);
  const Index row = rows[chance.below(static_cast<Index>(rows.size()))];
  return chance.sign() * misses_->target(row);
}

Eigen::VectorXd LocalForecaster::pathFrom(Index origin, Index count, Chance chance)
{
  const Taps& taps = states_->taps;
  const Index span = taps.span();
  StateRows path(span + count + taps.block, taps.channels);
  path.topRows(span) = observed_.filled.block(origin - span, 0, span, taps.channels);
  for (Index row = span; row < span + count; row += taps.block)
  {
    const Eigen::VectorXd state = states_->stateAt(path, row);
    const Index nearest = law().nearest(state, 1)[0];
    const Index centre = states_->centres[nearest];
    Kept& kept = patches_[centre];
    std::call_once(kept.once, [&] { kept.patch = law().fitAt(centre, form_, -1); });
    // Off the attractor a fit says nothing, and what followed the nearest state leads back to it.
    const bool isAstray = (state - law().state(nearest)).norm() > states_->loneliest;
    Eigen::VectorXd next = isAstray ? law().target(nearest) : kept.patch.within(state);
    if (chance)
    {
      next += missNear(state, chance);
    }
    path.middleRows(row, taps.block) = next.cwiseMax(states_->lowest)
                                           .cwiseMin(states_->highest)
                                           .reshaped(taps.block, taps.channels);
  }
  return path.col(0).segment(span, count);
}

Forecaster forecasterOf(const Observed& observed, const std::shared_ptr<const WindowLaw>& states,
                        const LocalLaw::Form& form)
{
  return [kept = std::make_shared<LocalForecaster>(observed, states, form)](
             Index origin, Index count, Chance chance)
  { return kept->pathFrom(origin, count, chance); };
}

/// The windows to try, the likeliest first. Noise wants a long one, and sparse data a short one.
std::vector<Taps> tapsFor(const Observed& observed, double delay)
{
  const Index channels = std::min(observed.values.cols(), fewCoordinates);
  const Index block = std::max<Index>(std::lround(observed.cycle / 8), 1);
  std::vector<Taps> all;
  if (delay > 0)
  {
    constexpr Index margin = 3;
    Taps& taps = all.emplace_back(tapsOver(margin, 1, 1));
    for (Index lag = std::max(std::lround(delay) - margin + 1, margin + 1);
         lag <= std::lround(delay) + margin; ++lag)
    {
      taps.lags.push_back(lag);
    }
  }
  for (const Index used : channels > 1 ? std::vector{channels, Index{1}} : std::vector{channels})
  {
    for (const double cycles :
         observed.cycle > 1 ? std::vector{1.0, 0.55, 1.7, 2.8} : std::vector{2.0, 1.0, 3.0, 5.0})
    {
      const Index length =
          std::lround(std::ceil(cycles * observed.cycle / static_cast<double>(used)));
      all.push_back(tapsOver(length, used, block));
    }
  }
  return all;
}

} // namespace

std::optional<Examined> localContenderFor(const Observed& observed, double delay,
                                          const Examination& examination)
{
  constexpr std::size_t fewestRows = 30;
  const double noise =
      observed.cycle > 1 ? usualRoughnessOf({observed.values.data(), observed.size()}) : 1e-3;
  LocalLaw::Form form{100, 2, noise * noise / 400};
  std::optional<Examined> best;
  for (const Taps& taps : tapsFor(observed, delay))
  {
    if (2 * (taps.span() + taps.block) > examination.known())
    {
      continue;
    }
    const auto states = std::make_shared<const WindowLaw>(observed, examination.known(), taps);
    if (states->law->rows().size() < fewestRows)
    {
      continue;
    }
    const auto errorOf = [&](const LocalLaw::Form& tried)
    { return examination.errorOf(forecasterOf(observed, states, tried)); };
    if (!best || errorOf(form) < best->error)
    {
      const TunedForm tuned = withBestRidge(form, errorOf);
      form = tuned.form;
      const auto fit = [&observed, taps, form](Index known) {
        return forecasterOf(observed, std::make_shared<const WindowLaw>(observed, known, taps),
                            form);
      };
      const bool reachesBack = taps.span() > static_cast<Index>(taps.lags.size());
      best = {{reachesBack ? Contender::LocalWithDelay : Contender::Local, fit}, tuned.error};
    }
  }
  return best;
}

Contender globalContenderFor(const Observed& observed, const Work& work)
{
  return {Contender::Global,
          [&observed, &work](Index known) -> Forecaster
          {
            constexpr Index mostRows = 8000;
            const auto motion = std::make_shared<const Motion>(
                observed.values.topRows(known).bottomRows(std::min(known, mostRows)),
                observed.cycle > 1, work);
            const std::vector<JudgedForm> ranked = rankedForms(*motion, work);
            if (ranked.empty())
            {
              return [](Index, Index count, Chance) { return Eigen::VectorXd::Zero(count); };
            }
            return [&observed, motion, model = motion->fit(*ranked[0].form),
                    errors = ranked[0].errors](Index origin, Index count, Chance chance)
            {
              const auto errorWith = [&](const Eigen::VectorXd& variances) -> Eigen::RowVectorXd {
                return variances.unaryExpr([&](double one)
                                           { return std::sqrt(one) * chance.normal(); });
              };
              Eigen::RowVectorXd state =
                  observed.filled.row(origin - 1) + errorWith(errors.ofMeasuring);
              Eigen::VectorXd path(count);
              for (Index k = 0; k < count; ++k)
              {
                state = motion->after(model, state) + errorWith(errors.ofModel);
                path[k] = state[0] + errorWith(errors.ofMeasuring.head(1))[0];
              }
              return path;
            };
          }};
}

} // namespace ordinal
