#include "vtkLyapunovExponentFilter.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Lyapunov.h"
#include "Core/Scatter.h"
#include "Names.h"
#include "Partitioned.h"
#include "ReturnMaps.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkObjectFactory.h>

using namespace ordinal;

namespace
{

std::string summaryOf(const Exponent& exponent, bool timed)
{
  if (!exponent.reason.empty())
  {
    return "No reliable Lyapunov exponent (" + exponent.reason + ").";
  }
  return text("Lyapunov exponent ", rounded(exponent.value),
              timed ? " per unit of time" : " per sample", " (95% interval ",
              rounded(exponent.lower), " to ", rounded(exponent.upper), ").");
}

} // namespace

vtkStandardNewMacro(vtkLyapunovExponentFilter);

vtkLyapunovExponentFilter::vtkLyapunovExponentFilter() : vtkOrdinalFilter({Port::Table}) {}

void vtkLyapunovExponentFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  ReturnMaps maps = readReturns(series);
  const Spelling spelling(series.data);
  const Scales scales = readScales(series.data);
  const Index iterate = std::max<Index>(*numberField(series.data, names::returnIterate), 1);
  const auto rows = static_cast<Index>(maps.sections.size());
  std::vector<Exponent> exponents(rows);
  series.piece.work.forEachChunk({0, rows}, 1,
                                 [&](int, Range one)
                                 {
                                   Section& section = maps.sections[one.begin];
                                   section.scatter = scatterOf(maps.of(section));
                                   exponents[one.begin] =
                                       lyapunovExponent(maps.of(section), scales, iterate);
                                 });

  vtkFieldData* table = attributesOf(outputs[0]);
  addColumn<vtkIdTypeArray>(table, names::partitionId, rows,
                            [&](Index row) { return maps.sections[row].id; });
  addColumn<vtkStringArray>(table, names::pattern, rows,
                            [&](Index row) { return spelling(maps.sections[row].id); });
  addColumn<vtkDoubleArray>(table, names::exponent, exponents, &Exponent::value);
  addColumn<vtkDoubleArray>(table, names::lower, exponents, &Exponent::lower);
  addColumn<vtkDoubleArray>(table, names::upper, exponents, &Exponent::upper);
  addColumn<vtkIntArray>(table, names::reliable, rows,
                         [&](Index row) { return exponents[row].reason.empty() ? 1 : 0; });
  addColumn<vtkStringArray>(table, names::reason, exponents, &Exponent::reason);
  if (rows > 0)
  {
    this->Report("Summary", summaryOf(exponents[&clearestOf(maps) - maps.sections.data()],
                                      !textField(series.data, names::timeArray).empty()));
  }
  setField(outputs[0], names::caption, this->GetSummary());
}
