#include "Bridge/SpectrumTables.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Core/Dynamics/SpectrumMeasures.h"

#include <vtkDataSetAttributes.h>

namespace ordinal
{

void writeSpectrumMeasures(const Spectrum& spectrum, vtkDataObject* output)
{
  const SpectrumMeasures measures = measuresOf(spectrum);
  vtkFieldData* table = attributesOf(output);
  for (const auto& [name, estimate] : {std::pair(names::kaplanYorkeDimension, measures.kaplanYorke),
                                       std::pair(names::positiveSum, measures.positiveSum)})
  {
    const std::string prefix = name;
    addArray<vtkDoubleArray>(table, name, 1)[0] = estimate.value;
    addArray<vtkDoubleArray>(table, (prefix + names::lower).c_str(), 1)[0] = estimate.lower;
    addArray<vtkDoubleArray>(table, (prefix + names::upper).c_str(), 1)[0] = estimate.upper;
  }
  addArray<vtkIntArray>(table, names::hyperchaotic, 1)[0] = measures.positive > 1 ? 1 : 0;
  addArray<vtkIntArray>(table, names::conservative, 1)[0] = spectrum.isConservative ? 1 : 0;
}

void writeSpectrumChart(const Spectrum& spectrum, vtkDataObject* output)
{
  struct Point
  {
    double x;
    double zero = missing;
    double interval = missing;
    double reliable = missing;
    double rough = missing;
  };
  constexpr double bar = 0.12; // Half the width of the ends of an interval.
  std::vector<Point> points{{0.5, 0}, {static_cast<double>(spectrum.exponents.size()) + 0.5, 0}};
  double rank = 0;
  for (const Exponent& one : spectrum.exponents)
  {
    ++rank;
    for (const auto& [shift, end] : {std::pair(-bar, one.lower),
                                     {bar, one.lower},
                                     {0, one.lower},
                                     {0, one.upper},
                                     {-bar, one.upper},
                                     {bar, one.upper}})
    {
      points.push_back({rank + shift, missing, end});
    }
    Point& point = points.emplace_back(Point{rank});
    (one.isReliable() ? point.reliable : point.rough) = one.value;
  }
  vtkFieldData* table = attributesOf(output);
  addColumn<vtkDoubleArray>(table, "X", points, &Point::x);
  addColumn<vtkDoubleArray>(table, "Zero", points, &Point::zero);
  addColumn<vtkDoubleArray>(table, "Interval", points, &Point::interval);
  addColumn<vtkDoubleArray>(table, names::reliable, points, &Point::reliable);
  addColumn<vtkDoubleArray>(table, "Rough", points, &Point::rough);
}

} // namespace ordinal
