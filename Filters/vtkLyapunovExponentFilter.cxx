#include "vtkLyapunovExponentFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/UpstreamPatterns.h"
#include "Core/Dynamics/Lyapunov.h"
#include "Plain/Error.h"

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
  const ReturnMaps maps = readReturns(series);
  const Spelling spelling = spellingOf(series.data);
  const Scales scales = readScales(series.data);
  const Index iterate = std::max<Index>(*numberField(series.data, names::returnIterate), 1);
  const auto rows = static_cast<Index>(maps.sections.size());
  const auto exponents = exponentsOf(maps, scales, iterate, series.piece.work);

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
