#include "Core/Forecast/Forecaster.h"

#include "Core/Model/LinearSteps.h"
#include "Core/Signal/Sampling.h"
#include "Plain/Statistics.h"

namespace ordinal
{

Examination::Examination(const Observed& observed, Index horizon, const Work& work)
    : observed_(observed), known_(observed.size()), work_(work)
{
  // The last fifth of the values that there are, wherever the gaps lie.
  const auto signal = observed.values.col(0);
  for (Index left = signal.array().isFinite().count() / 5; left > 0;)
  {
    left -= isFinite(signal[--known_]) ? 1 : 0;
  }
  horizon_ = std::clamp<Index>(horizon, 1, std::max<Index>((observed.size() - known_) / 2, 1));
}

double Examination::errorOf(const Forecaster& forecaster) const
{
  // Short forecasts are cheap, and say less each.
  const Index origins = std::clamp<Index>(2000 / horizon_, 24, 200);
  std::vector<double> logs(origins, missing);
  work_.forEachIndex(origins,
                     [&](Index k)
                     {
                       const Index origin =
                           known_ + offBeat(k, observed_.size() - known_ - horizon_ + 1);
                       if (isFinite(observed_.values(origin - 1, 0)))
                       {
                         const Eigen::ArrayXd path = forecaster(origin, horizon_, {});
                         const Eigen::VectorXd squares =
                             (path.isFinite().select(path, HUGE_VAL) -
                              observed_.values.col(0).segment(origin, horizon_).array())
                                 .square();
                         std::vector<double> known;
                         for (const double square : squares)
                         {
                           known.insert(known.end(), std::isnan(square) ? 0 : 1,
                                        std::min(square, 4 * uselessError * uselessError));
                         }
                         logs[k] = std::log(meanOf(known) + 1e-30) / 2;
                       }
                     });
  return std::exp(meanOf(finiteOf(logs)));
}

} // namespace ordinal
