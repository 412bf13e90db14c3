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

Behaviour behaviourIn(const Series& table)
{
  const auto found = std::find(behaviourNames.begin(), behaviourNames.end(),
                               cellOf(table, names::behaviour, 0).ToString());
  if (found == behaviourNames.end())
  {
    throw Error("Regime holds no verdict. Give the first output of a RegimeFilter on the same "
                "series, or nothing.");
  }
  return static_cast<Behaviour>(found - behaviourNames.begin());
}

} // namespace

void writeJudgements(const std::vector<Judgement>& rows, vtkDataObject* output)
{
  vtkFieldData* table = attributesOf(output);
  const auto count = static_cast<Index>(rows.size());
  addColumn<vtkStringArray>(table, names::regime, count,
                            [&](Index row) { return nameOf(rows[row].regime); });
  addColumn<vtkIdTypeArray>(table, names::period, rows, &Judgement::period);
  addColumn<vtkDoubleArray>(table, names::duration, rows, &Judgement::duration);
  addColumn<vtkDoubleArray>(table, names::frequency, count,
                            [&](Index row) { return rows[row].frequencies[0]; });
  addColumn<vtkDoubleArray>(table, names::secondFrequency, count,
                            [&](Index row) { return rows[row].frequencies[1]; });
  addColumn<vtkDoubleArray>(table, names::rotationNumber, rows, &Judgement::rotationNumber);
  addColumn<vtkDoubleArray>(table, names::pValue, rows, &Judgement::pValue);
  addColumn<vtkDoubleArray>(table, names::cyclePValue, rows, &Judgement::cyclePValue);
  addColumn<vtkStringArray>(table, names::evidence, rows, &Judgement::evidence);
  addColumn<vtkStringArray>(table, names::behaviour, count,
                            [&](Index row) { return nameOf(rows[row].behaviour); });
  addColumn<vtkDoubleArray>(table, names::thirdFrequency, count,
                            [&](Index row) { return rows[row].frequencies[2]; });
  addColumn<vtkDoubleArray>(table, names::feedbackDelay, rows, &Judgement::feedbackDelay);
}

void writeEstimates(const std::vector<Exponent>& rows, vtkDataObject* output)
{
  vtkFieldData* table = attributesOf(output);
  addColumn<vtkDoubleArray>(table, names::exponent, rows, &Exponent::value);
  addColumn<vtkDoubleArray>(table, names::lower, rows, &Exponent::lower);
  addColumn<vtkDoubleArray>(table, names::upper, rows, &Exponent::upper);
  addColumn<vtkIntArray>(table, names::reliable, static_cast<Index>(rows.size()),
                         [&](Index row) { return rows[row].isReliable() ? 1 : 0; });
  addColumn<vtkStringArray>(table, names::reason, static_cast<Index>(rows.size()),
                            [&](Index row) { return wordsFor(rows[row].reason); });
  addColumn<vtkStringArray>(table, names::method, static_cast<Index>(rows.size()),
                            [&](Index row) { return nameOf(rows[row].method); });
}

void writeExponents(const std::vector<Exponent>& rows, vtkDataObject* output)
{
  writeEstimates(rows, output);
  vtkFieldData* table = attributesOf(output);
  addColumn<vtkIntArray>(table, names::dimension, rows, &Exponent::dimension);
  addColumn<vtkIdTypeArray>(table, names::window, rows, &Exponent::window);
  addColumn<vtkIdTypeArray>(table, names::neighbours, rows, &Exponent::neighbours);
  addColumn<vtkIdTypeArray>(table, names::cycles, rows, &Exponent::cycles);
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

void writeCaptions(const std::string& headline, const Glance& glance, const std::string& remarks,
                   vtkDataObject* output)
{
  // ParaView cuts a caption at 255 bytes, and wraps none.
  constexpr std::size_t room = 250;
  constexpr std::size_t across = 112;
  const auto fitted = [](std::string words, const std::string& indent)
  {
    for (std::size_t start = 0; words.size() - start > across;)
    {
      const std::size_t space = words.rfind(' ', start + across);
      if (space == std::string::npos || space <= start + indent.size())
      {
        break;
      }
      words.replace(space, 1, '\n' + indent);
      start = space + 1;
    }
    return words;
  };
  const auto put = [&](const char* name, const std::string& words)
  {
    const std::string all = literal(words.empty() ? " " : words);
    setField(output, name,
             all.size() > room ? all.substr(0, all.rfind(' ', room - 4)) + " ..." : all);
  };
  std::vector<std::string> lines;
  for (const std::string& test : glance.tests)
  {
    lines.push_back(fitted("- " + test, "  "));
  }
  put(names::headline, headline + (glance.lead.empty() ? "" : ". " + glance.lead));
  put(names::caption, joined(lines, "\n"));
  put(names::captionEnd, fitted(remarks.substr(remarks.empty() ? 0 : 1), ""));
}

FlowVerdict readVerdict(const Series& table)
{
  const auto number = [&](const char* name) { return cellOf(table, name, 0).ToDouble(); };
  return {behaviourIn(table),
          cellOf(table, names::period, 0).ToInt(),
          number(names::duration),
          {number(names::frequency), number(names::secondFrequency)}};
}

FlowVerdict readVerdictOnAll(const Series& table)
{
  const bool isHere = table.piece.held.size() > 0 || table.piece.size == 0;
  return table.piece.processes->joinOnAll(isHere ? std::vector{readVerdict(table)}
                                                 : std::vector<FlowVerdict>())[0];
}

Exponent readCurveExponent(const Series& table)
{
  // A map that has no returns gives an empty table.
  if (table.piece.size > 0 && !cellOf(table, names::reliable, 0).IsValid())
  {
    throw Error("Exponents holds no exponent. Give the output of a LyapunovExponentFilter on the "
                "same series, or nothing.");
  }
  Exponent best;
  for (Index row = 0; cellOf(table, names::reliable, row).IsValid(); ++row)
  {
    const auto number = [&](const char* name) { return cellOf(table, name, row).ToDouble(); };
    const Exponent own{number(names::exponent), number(names::lower), number(names::upper)};
    const bool isOfCurve = cellOf(table, names::method, row).ToString() == nameOf(own.method);
    best = isOfCurve && number(names::reliable) == 1 && isBetter(own, best) ? own : best;
  }
  return best;
}

} // namespace ordinal
