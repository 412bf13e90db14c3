#include "KnownCensus.h"

#include "Arrays.h"
#include "Names.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>

namespace ordinal
{
namespace
{

constexpr const char* fieldName = "OrdinalPartitions";

using Stamps = std::vector<vtkMTimeType>;

/// To users, a field with the number of partitions. Any copy of it is a plain array again.
struct CensusField : vtkIdTypeArray
{
  Census census;
  Stamps stamps;
};

Stamps stampsOf(vtkDataObject* series)
{
  Stamps stamps;
  for (const char* name :
       {names::partitionId, names::isEntrance, names::entropyRank, names::entropyLevel})
  {
    vtkDataArray* array = attributesOf(series)->GetArray(name);
    stamps.push_back(array ? array->GetMTime() : 0);
  }
  return stamps;
}

} // namespace

void keepCensus(vtkDataObject* series, Census census)
{
  const auto field = vtk::TakeSmartPointer(new CensusField);
  field->InitializeObjectBase();
  field->SetName(fieldName);
  field->InsertNextValue(static_cast<vtkIdType>(census.partitions.size()));
  field->census = std::move(census);
  field->stamps = stampsOf(series);
  series->GetFieldData()->AddArray(field);
}

const Census* keptCensus(vtkDataObject* series)
{
  const auto* field = dynamic_cast<CensusField*>(series->GetFieldData()->GetArray(fieldName));
  return field && field->stamps == stampsOf(series) ? &field->census : nullptr;
}

} // namespace ordinal
