#include "Core/Orbits/OtherSection.h"

#include "Core/Sections/PrincipalCurve.h"
#include "Core/Sections/Scatter.h"
#include "Core/Sections/Traces.h"
#include "Plain/Statistics.h"

namespace ordinal
{

std::vector<Return> onAnotherSection(Span<const Return> all, const Record& record)
{
  constexpr Index most = 2000;
  constexpr Index mostFitted = 400;
  constexpr Index fewest = 16;
  const auto returns = all.subspan(0, std::min(all.size(), most));
  // A return's time tells where it lies between the samples.
  const double step = record.timePerValue / record.samplesPerValue;
  std::vector<double> starts;
  std::vector<double> lags;
  for (const Return& point : returns)
  {
    lags.push_back(point.time / step - static_cast<double>(point.sample));
  }
  const double usualLag = medianOf(finiteOf(lags));
  std::vector<Return> held;
  for (Index k = 0; k < returns.size(); ++k)
  {
    const double lag = std::abs(lags[k] - usualLag) < 1 ? lags[k] - usualLag : 0;
    const double start = record.placeOf(returns[k].sample) + lag / record.samplesPerValue;
    const double end = start + returns[k].returnTime / record.timePerValue;
    if (start >= 0 && end < static_cast<double>(record.values.size()))
    {
      starts.insert(starts.end(), {start, end});
      held.push_back(returns[k]);
    }
  }

  const Piece whole(static_cast<Index>(record.values.size()));
  std::vector<Return> best;
  double least = std::numeric_limits<double>::infinity();
  const auto consider = [&](const auto& valueOf)
  {
    std::vector<Return> moved;
    for (Index k = 0; k < static_cast<Index>(held.size()); ++k)
    {
      Return point = held[k];
      point.value = valueOf(2 * k);
      // Successive returns must share a value exactly.
      const bool goesOn =
          k + 1 < static_cast<Index>(held.size()) && held[k + 1].value == point.nextValue;
      point.nextValue = valueOf(goesOn ? 2 * k + 2 : 2 * k + 1);
      moved.insert(moved.end(), isFinite(point.value + point.nextValue) ? 1 : 0, point);
    }
    if (const double obscurity = obscurityOf(moved); obscurity < least)
    {
      least = obscurity;
      best = std::move(moved);
    }
  };
  for (const double shift : {-0.25, 0.25})
  {
    const Eigen::MatrixXd vectors =
        valuesAround({whole, record.values}, starts,
                     Eigen::Vector4d::LinSpaced(shift, shift + 0.6) * record.cycle);
    consider([&](Index k) { return vectors(0, k); });
    std::vector<Index> fitted;
    for (Index k = 0; k < std::min(vectors.cols(), 2 * mostFitted); k += 2)
    {
      fitted.insert(fitted.end(), vectors.col(k).allFinite() ? 1 : 0, k);
    }
    if (static_cast<Index>(fitted.size()) >= fewest)
    {
      const PrincipalCurve curve(vectors(Eigen::indexing::all, fitted));
      consider([&](Index k)
               { return vectors.col(k).allFinite() ? curve.positionOf(vectors.col(k)) : missing; });
    }
  }
  return best;
}

} // namespace ordinal
