#include "Bridge/Fingerprint.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>

#include <cmath>

namespace ordinal
{
namespace
{

/// So many show a change to one sample in a hundred, and cost nothing beside a long series.
constexpr Index mostProbes = 1000;

/// The places in `own` that are probed, and the step between them.
std::pair<Range, Index> probesOf(Index samples, Range own)
{
  const Index step = samples / mostProbes + 1;
  return {{nextMultiple(own.begin, step), own.end}, step};
}

} // namespace

void recordFingerprint(const Signal& signal, vtkDataObject* output)
{
  const Piece& piece = signal.values().piece();
  const auto [places, step] = probesOf(piece.size, piece.own);
  std::vector<double> values;
  for (Index i = places.begin; i < places.end; i += step)
  {
    values.push_back(signal.values()[i]);
  }
  values = piece.processes->joinOnAll(std::move(values));
  addColumn<vtkDoubleArray>(output->GetFieldData(), names::fingerprint,
                            static_cast<Index>(values.size()), [&](Index k) { return values[k]; });
}

bool differsFromFingerprint(const Series& series)
{
  vtkDataArray* kept = series.data->GetFieldData()->GetArray(names::fingerprint);
  const std::string name = textField(series.data, names::signal);
  if (!kept || !attributesOf(series.data)->GetArray(name.c_str()))
  {
    return false;
  }
  const Signal signal = Signal::inForce(series, series.data, "The input");
  const auto [places, step] =
      probesOf(numberField(series.data, names::samples).value_or(0), series.piece.own);
  for (Index i = places.begin; i < places.end && i / step < kept->GetNumberOfTuples(); i += step)
  {
    const double now = signal.values()[i];
    const double then = kept->GetComponent(i / step, 0);
    if (now != then && !(std::isnan(now) && std::isnan(then)))
    {
      return true;
    }
  }
  return false;
}

} // namespace ordinal
