#include "Bridge/RegimeTables.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Core/Dynamics/Lyapunov.h"
#include "Plain/Error.h"

#include <vtkDataSetAttributes.h>

namespace ordinal
{
namespace
{

/// One value of a table, which is invalid where the table has none.
vtkVariant cellOf(const Series& table, const char* name, Index row)
{
  vtkAbstractArray* array =
      table.piece.held.size() > 0 ? attributesOf(table.data)->GetAbstractArray(name) : nullptr;
  return array && row < array->GetNumberOfValues() ? array->GetVariantValue(row) : vtkVariant();
}

} // namespace

void writeVerdict(const Verdict& verdict, const std::string& evidence, vtkDataObject* output)
{
  vtkFieldData* table = attributesOf(output);
  const auto addReal = [&](const char* name, double value)
  { addArray<vtkDoubleArray>(table, name, 1)[0] = value; };
  addArray<vtkStringArray>(table, names::regime, 1)[0] =
      regimeNames.at(static_cast<std::size_t>(verdict.regime));
  addArray<vtkIdTypeArray>(table, names::period, 1)[0] = verdict.period;
  addReal(names::duration, verdict.duration);
  addReal(names::frequency, verdict.frequencies[0]);
  addReal(names::secondFrequency, verdict.frequencies[1]);
  addReal(names::rotationNumber, verdict.rotationNumber);
  addReal(names::pValue, verdict.pValue());
  addReal(names::cyclePValue, verdict.cyclePValue());
  addArray<vtkStringArray>(table, names::evidence, 1)[0] = evidence;
}

void writeIllustration(const std::vector<Stroke>& strokes, vtkDataObject* output)
{
  vtkFieldData* table = attributesOf(output);
  addColumn<vtkDoubleArray>(table, "X", strokes, &Stroke::x);
  for (int part = Stroke::Signal; part <= Stroke::OtherSurrogate; ++part)
  {
    if (std::any_of(strokes.begin(), strokes.end(),
                    [&](const Stroke& one) { return one.part == part; }))
    {
      addColumn<vtkDoubleArray>(table, names::strokes[part], static_cast<Index>(strokes.size()),
                                [&](Index k)
                                { return strokes[k].part == part ? strokes[k].y : missing; });
    }
  }
}

void writeForecastErrors(const Verdict& verdict, vtkDataObject* output)
{
  const auto errors = verdict.surrogates ? verdict.surrogates->errors : std::vector<double>();
  const auto rows = static_cast<Index>(errors.size());
  addColumn<vtkIntArray>(attributesOf(output), names::isSurrogate, rows,
                         [](Index row) { return row > 0 ? 1 : 0; });
  addColumn<vtkDoubleArray>(attributesOf(output), names::forecastError, rows,
                            [&](Index row) { return errors[row]; });
}

OrbitContext readVerdict(const Series& table)
{
  const auto found =
      std::find(regimeNames.begin(), regimeNames.end(), cellOf(table, names::regime, 0).ToString());
  if (found == regimeNames.end())
  {
    throw Error("Regime holds no verdict. Give the first output of a RegimeFilter on the same "
                "series, or nothing.");
  }
  return {static_cast<Regime>(found - regimeNames.begin()),
          cellOf(table, names::duration, 0).ToDouble()};
}

Exponent readBestExponent(const Series& table)
{
  std::vector<Exponent> rows;
  for (Index row = 0; cellOf(table, names::reliable, row).IsValid(); ++row)
  {
    const auto number = [&](const char* name) { return cellOf(table, name, row).ToDouble(); };
    rows.push_back({number(names::exponent), number(names::lower), number(names::upper),
                    number(names::reliable) == 1 ? "" : "it is not reliable"});
  }
  if (rows.empty())
  {
    throw Error("Exponents holds no exponent. Give the output of a LyapunovExponentFilter on the "
                "same series, or nothing.");
  }
  return *std::min_element(rows.begin(), rows.end(), isBetter);
}

} // namespace ordinal
