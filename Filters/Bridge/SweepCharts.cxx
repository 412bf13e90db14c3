#include "Bridge/SweepCharts.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Core/Network/Complexity.h"

#include <vtkDataSetAttributes.h>

#include <map>

namespace ordinal
{
namespace
{

/// A table whose rows each fill only some columns. A row that leaves one out breaks its line.
class Chart
{
public:
  void add(std::initializer_list<std::pair<std::string, double>> cells)
  {
    for (const auto& [name, value] : cells)
    {
      std::vector<double>& column = columns_[name];
      column.resize(rows_, missing);
      column.push_back(value);
    }
    ++rows_;
  }

  void addLine(const std::string& name, double x, double y, double nextX, double nextY)
  {
    add({{"X", x}, {name, y}});
    add({{"X", nextX}, {name, nextY}});
    add({{"X", nextX}});
  }

  void write(vtkDataObject* table)
  {
    for (auto& [name, column] : columns_)
    {
      column.resize(rows_, missing);
      std::copy(column.begin(), column.end(),
                addArray<vtkDoubleArray>(attributesOf(table), name.c_str(), rows_).begin());
    }
  }

private:
  std::map<std::string, std::vector<double>> columns_;
  Index rows_ = 0;
};

/// As few as colours can tell apart.
std::string classOf(const Slice& slice)
{
  constexpr Index longestNamed = 4;
  return slice.judgement.period > longestNamed ? "Period 5 or more" : labelOf(slice);
}

/// The slices of the way up, or of a sweep in one direction, and then those of the way down.
std::vector<Span<const Slice>> waysOf(const std::vector<Slice>& slices)
{
  const Span<const Slice> all(slices);
  const Index up =
      std::count_if(all.begin(), all.end(), [](const Slice& one) { return one.direction >= 0; });
  return 0 < up && up < all.size()
             ? std::vector{all.subspan(0, up), all.subspan(up, all.size() - up)}
             : std::vector{all};
}

/// The column for a quantity of this slice.
std::string columnFor(const std::string& quantity, const Slice& slice)
{
  return slice.direction < 0 ? quantity + " down" : quantity;
}

/// Halfway to the slice before slice `k`, or as far beyond an end.
double edgeBefore(Span<const Slice> slices, Index k)
{
  const Index last = slices.size() - 1;
  const auto at = [&](Index i) { return slices[std::clamp<Index>(i, 0, last)].parameter; };
  const double margin = at(last) > at(0) ? (at(last) - at(0)) / static_cast<double>(2 * last) : 0.5;
  return k == 0 ? at(0) - margin : k > last ? at(last) + margin : (at(k - 1) + at(k)) / 2;
}

void addBand(Span<const Slice> slices, double height, Chart& chart)
{
  for (Index first = 0, end = 1; first < slices.size(); ++end)
  {
    if (end == slices.size() || classOf(slices[end]) != classOf(slices[first]))
    {
      chart.addLine(classOf(slices[first]), edgeBefore(slices, first), height,
                    edgeBefore(slices, end), height);
      first = end;
    }
  }
}

/// That of chaos is drawn however wide its interval.
bool hasExponent(const Slice& slice)
{
  return slice.exponent.isReliable() || slice.judgement.regime == Regime::Chaotic;
}

} // namespace

void writeDiagramChart(const std::vector<Slice>& slices, const std::vector<Change>& changes,
                       vtkDataObject* table)
{
  constexpr std::size_t mostPoints = 200000; // More only blacken a chart, and slow it.
  constexpr double bandBelow = 0.07;         // Of the range of the values.
  const auto count = static_cast<Index>(slices.size());
  Chart chart;
  Extremes values;
  for (Index k = 0; k < count; ++k)
  {
    const std::vector<SliceCrossing> all = allCrossingsOf(slices[k]);
    const std::size_t drawn = std::min(all.size(), mostPoints / slices.size());
    for (std::size_t i = 0; i < drawn; ++i)
    {
      // The maxima come first, so with minima some are taken from both ends.
      const SliceCrossing& one =
          all[slices[k].minima.empty() || 2 * i >= drawn ? all.size() - drawn + i : i];
      chart.add({{"X", slices[k].parameterOf(one)},
                 {columnFor(names::value, slices[k]), one.value},
                 {names::slice, k}});
      values.add(one.value);
    }
  }
  if (!(values.low < values.high))
  {
    const double level = values.low == values.high ? values.low : 0;
    values = {level - 1, level + 1};
  }
  const auto bandFor = [&](int direction)
  { return values.low - (direction < 0 ? 1.5 : 1) * bandBelow * (values.high - values.low); };
  for (const Span<const Slice> way : waysOf(slices))
  {
    addBand(way, bandFor(way[0].direction), chart);
  }
  for (const Change& change : changes)
  {
    chart.addLine("Change", change.middle(), bandFor(change.direction), change.middle(),
                  values.high);
  }
  chart.write(table);
}

void writeMeasuresChart(const std::vector<Slice>& slices, int order, vtkDataObject* table)
{
  const auto count = static_cast<Index>(slices.size());
  Chart chart;
  for (Index k = 0; k < count; ++k)
  {
    const Slice& slice = slices[k];
    const Exponent& exponent = slice.exponent;
    const Regime regime = slice.judgement.regime;
    const bool isRegular = regime == Regime::Periodic || regime == Regime::Quasiperiodic;
    chart.add({{"X", slice.parameter},
               {names::slice, k},
               {names::exponent, hasExponent(slice) ? exponent.value : missing},
               {"Regular", isRegular && !exponent.isReliable() ? 0 : missing},
               {names::entropy, slice.ofCrossings.normalizedEntropy},
               {columnFor("Amplitude", slice), slice.amplitude},
               {columnFor("Frequency", slice), slice.frequency()},
               {classOf(slice), slice.ofCrossings.complexity}});
  }
  for (const Slice& slice : slices)
  {
    if (hasExponent(slice))
    {
      chart.addLine("Interval", slice.parameter, slice.exponent.lower, slice.parameter,
                    slice.exponent.upper);
    }
  }
  for (const Span<const Slice> way : waysOf(slices))
  {
    chart.addLine("Zero", edgeBefore(way, 0), 0, edgeBefore(way, way.size()), 0);
  }
  for (const Disorder& bound : boundsOfComplexity(order))
  {
    chart.add({{names::entropy, bound.normalizedEntropy}, {"Bounds", bound.complexity}});
  }
  chart.write(table);
}

} // namespace ordinal
