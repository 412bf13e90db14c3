#include "Bridge/FigureTables.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <vtkImageData.h>
#include <vtkPointData.h>

namespace ordinal
{
namespace
{

using Reals = std::vector<double>;

void addReals(vtkDataObject* table, const std::string& name, const Reals& values)
{
  addColumn<vtkDoubleArray>(attributesOf(table), name.c_str(), static_cast<Index>(values.size()),
                            [&](Index row) { return values[row]; });
}

/// The points of a chart, which draws each column against X, and leaves out NaN.
class ChartPoints
{
public:
  /// A point that is not finite is left out.
  void add(const std::string& name, const Reals& x, const Reals& y)
  {
    Reals& own = columns_.emplace_back(name, Reals(x_.size(), missing)).second;
    for (std::size_t k = 0; k < x.size(); ++k)
    {
      if (isFinite(x[k] + y[k]))
      {
        x_.push_back(x[k]);
        own.push_back(y[k]);
      }
    }
  }

  void write(vtkDataObject* table)
  {
    addReals(table, "X", x_);
    for (auto& [name, values] : columns_)
    {
      values.resize(x_.size(), missing);
      addReals(table, name, values);
    }
  }

private:
  Reals x_;
  std::vector<std::pair<std::string, Reals>> columns_;
};

Reals commonLogsOf(Reals values)
{
  std::transform(values.begin(), values.end(), values.begin(),
                 [](double value) { return std::log10(value); });
  return values;
}

/// Far up a long spectrum, a chart could not show each level, and gets the highest of each few.
Reals thinned(Reals levels)
{
  constexpr std::size_t mostAnOctave = 4096;
  for (std::size_t first = mostAnOctave, end = 0; first < levels.size(); first = end)
  {
    end = std::min(first + first / mostAnOctave, levels.size());
    const double* highest = std::max_element(&levels[first], levels.data() + end);
    std::replace_if(
        &levels[first], levels.data() + end, [&](double& one) { return &one != highest; }, missing);
  }
  return levels;
}

Reals realsOf(const Eigen::ArrayXd& values)
{
  return {values.begin(), values.end()};
}

void addBand(vtkDataObject* table, const ForecastBand& band)
{
  addReals(table, names::forecast, realsOf(band.middle));
  addReals(table, names::lower, realsOf(band.lower));
  addReals(table, names::upper, realsOf(band.upper));
}

/// A chart fills no area, so a band is drawn as strokes from edge to edge, too close to tell apart.
void addStrokes(ChartPoints& chart, const std::string& name, const Reals& times,
                const ForecastBand& band)
{
  constexpr int strokes = 2400;
  const auto last = static_cast<double>(times.size() - 1);
  Reals x;
  Reals y;
  for (int k = 0; k <= strokes; ++k)
  {
    const double place = last * k / strokes;
    const auto at = [&](const auto& values)
    {
      const double before = values[static_cast<Index>(place)];
      return before +
             (place - std::floor(place)) * (values[static_cast<Index>(std::ceil(place))] - before);
    };
    x.push_back(at(times));
    y.push_back(at(k % 2 == 0 ? band.lower : band.upper));
  }
  chart.add(name, x, y);
}

} // namespace

void writePower(const PowerSpectrum& power, const PowerSpectrum& analysed,
                const std::vector<vtkDataObject*>& outputs)
{
  Reals frequencies;
  for (std::size_t k = 0; k < power.density.size(); ++k)
  {
    frequencies.push_back(static_cast<double>(k) * power.resolution);
  }
  addReals(outputs[0], names::frequency, frequencies);
  addReals(outputs[0], names::power, power.density);
  const bool isTreated =
      analysed.density.size() == power.density.size() && analysed.density != power.density;
  addReals(outputs[0], names::analysedPower, isTreated ? analysed.density : power.density);
  Reals places;
  Reals heights;
  for (const Index line : power.lines)
  {
    places.push_back(power.frequencyAt(line));
    heights.push_back(power.density[line]);
  }
  addReals(outputs[1], names::frequency, places);
  addReals(outputs[1], names::power, heights);
  setReal(outputs[0], names::cycleFrequency, power.cycle);
  setReal(outputs[0], names::noiseFloor, power.noiseFloor);

  // The mean was taken away, which leaves nothing at 0.
  Reals levels = commonLogsOf(power.density);
  std::fill_n(levels.begin(), levels.empty() ? 0 : 1, missing);
  const Extremes range = extremesOf(levels);
  ChartPoints chart;
  Reals left = commonLogsOf(isTreated ? analysed.density : power.density);
  std::fill_n(left.begin(), left.empty() ? 0 : 1, missing);
  chart.add("Removed", isTreated ? frequencies : Reals(), thinned(levels));
  chart.add(names::power, frequencies, thinned(left));
  chart.add("Lines", places, commonLogsOf(heights));
  chart.add("Cycle", Reals(2, power.cycle), {range.low - 1, range.high + 1});
  chart.add(names::noiseFloor, {0, frequencies.empty() ? missing : frequencies.back()},
            commonLogsOf(Reals(2, power.noiseFloor)));
  chart.write(outputs[2]);
}

void writeDivergence(const DivergenceCurve& curve, const std::vector<vtkDataObject*>& outputs)
{
  addReals(outputs[0], names::time, curve.times);
  addReals(outputs[0], names::logDistance, curve.logs);
  addReals(outputs[0], names::exponentLine, curve.slope);
}

void writeForecast(const Forecast& forecast, double lastTime, double step,
                   const std::vector<vtkDataObject*>& outputs)
{
  const auto timesFrom = [&](Index first, Index count)
  {
    return realsOf(Eigen::ArrayXd::NullaryExpr(
        count, [&](Index k) { return lastTime + step * static_cast<double>(first + k); }));
  };
  const Reals later = timesFrom(forecast.skipped + 1, forecast.later.middle.size());
  const Reals held = timesFrom(1 - forecast.recorded.size(), forecast.recorded.size());
  addReals(outputs[0], names::time, later);
  addBand(outputs[0], forecast.later);
  addArray<vtkIntArray>(outputs[0]->GetFieldData(), "TrustedSteps", 1)[0] =
      static_cast<int>(forecast.trusted);
  addReals(outputs[1], names::time, held);
  addReals(outputs[1], names::recorded, realsOf(forecast.recorded));
  addBand(outputs[1], forecast.check);

  ChartPoints chart;
  addStrokes(chart, "Band", later, forecast.later);
  addStrokes(chart, "CheckBand", held, forecast.check);
  chart.add(names::recorded, held, realsOf(forecast.recorded));
  chart.add(names::forecast, later, realsOf(forecast.later.middle));
  chart.add("Check", held, realsOf(forecast.check.middle));
  const Extremes seen = extremesOf(realsOf(forecast.recorded));
  const Reals upright{
      std::min({seen.low, forecast.later.lower.minCoeff(), forecast.check.lower.minCoeff()}),
      std::max({seen.high, forecast.later.upper.maxCoeff(), forecast.check.upper.maxCoeff()})};
  chart.add("End", Reals(2, lastTime), upright);
  const bool ends = forecast.trusted > 0 && forecast.trusted < forecast.later.middle.size();
  chart.add("Trusted", Reals(2, ends ? later[forecast.trusted - 1] : missing), upright);
  chart.write(outputs[2]);
}

void writeCorrelation(const Correlation& found, const std::vector<vtkDataObject*>& outputs)
{
  addReals(outputs[0], names::correlationDimension, {found.dimension});
  addReals(outputs[0], names::lower, {found.lower});
  addReals(outputs[0], names::upper, {found.upper});
  addArray<vtkIntArray>(attributesOf(outputs[0]), names::reliable, 1)[0] = found.reason ? 0 : 1;
  addArray<vtkStringArray>(attributesOf(outputs[0]), names::reason, 1)[0] = wordsFor(found.reason);
  setField(outputs[0], "Cause", causeOf(found.reason));

  addReals(outputs[1], names::radius, found.radii);
  ChartPoints chart;
  Reals windows;
  for (const Correlation::Curve& curve : found.curves)
  {
    windows.push_back(curve.window);
    addReals(outputs[1], text("Sum", windows.size()), curve.sums);
    addReals(outputs[1], text("Slope", windows.size()), curve.slopes);
    chart.add(text("Slope", windows.size()), commonLogsOf(found.radii), curve.slopes);
  }
  addColumn<vtkDoubleArray>(outputs[1]->GetFieldData(), names::windows,
                            static_cast<Index>(windows.size()),
                            [&](Index k) { return windows[k]; });
  const Range level = found.plateau;
  const Reals ends =
      level.size() > 0 ? Reals{found.radii[level.begin], found.radii[level.end - 1]} : Reals();
  chart.add("Plateau", commonLogsOf(ends), Reals(2, found.dimension));
  chart.write(outputs[2]);
}

void writeRecurrence(const Recurrence& recurrence, const std::vector<vtkDataObject*>& outputs)
{
  const auto size = static_cast<int>(recurrence.states.size());
  const double step =
      recurrence.timeStep > 0 && isFinite(recurrence.timeStep) ? recurrence.timeStep : 1;
  auto* image = vtkImageData::SafeDownCast(outputs[0]);
  image->SetDimensions(size, size, size > 0 ? 1 : 0);
  image->SetSpacing(step, step, step);
  const auto marks =
      addArray<vtkUnsignedCharArray>(image->GetPointData(), names::recurs, recurrence.plot.size());
  std::copy_n(recurrence.plot.data(), marks.size(), marks.begin());
  image->GetPointData()->SetActiveScalars(names::recurs);

  addReals(outputs[1], names::recurrenceRate, {recurrence.rate});
  addReals(outputs[1], names::determinism, {recurrence.determinism});
  addReals(outputs[1], names::laminarity, {recurrence.laminarity});
  addReals(outputs[1], names::radius, {recurrence.radius});
  addArray<vtkIntArray>(attributesOf(outputs[1]), names::states, 1)[0] = size;

  addColumn<vtkDoubleArray>(attributesOf(outputs[2]), names::time, size,
                            [&](Index k) { return static_cast<double>(k) * step; });
  for (int axis = 0; axis < StateSpace::size; ++axis)
  {
    addColumn<vtkDoubleArray>(attributesOf(outputs[2]), text("State", axis + 1).c_str(), size,
                              [&](Index k) { return recurrence.states[k][axis]; });
  }
  Reals across;
  Reals upward;
  for (Index k = 0; k < marks.size(); ++k)
  {
    const Index row = k / size;
    const Index column = k % size;
    across.insert(across.end(), marks[k], static_cast<double>(column) * step);
    upward.insert(upward.end(), marks[k], static_cast<double>(row) * step);
  }
  addReals(outputs[3], "X", across);
  addReals(outputs[3], names::recurs, upward);
}

} // namespace ordinal
