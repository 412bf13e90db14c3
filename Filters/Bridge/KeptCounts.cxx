#include "Bridge/KeptCounts.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>

namespace ordinal
{
namespace
{

constexpr const char* fieldName = "OrdinalPartitions";

using Stamps = std::vector<vtkMTimeType>;

/// To users, a field with the number of partitions. Any copy of it is a plain array again.
struct CountsField : vtkIdTypeArray
{
  std::shared_ptr<PatternCounts> counts;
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

void keepCounts(vtkDataObject* series, PartitionList list)
{
  const auto field = vtk::TakeSmartPointer(new CountsField);
  field->InitializeObjectBase();
  field->SetName(fieldName);
  field->InsertNextValue(static_cast<vtkIdType>(list.partitions.size()));
  field->counts = std::make_shared<PatternCounts>(std::move(list));
  field->stamps = stampsOf(series);
  series->GetFieldData()->AddArray(field);
}

std::shared_ptr<PatternCounts> keptCounts(vtkDataObject* series)
{
  const auto* field = dynamic_cast<CountsField*>(series->GetFieldData()->GetArray(fieldName));
  return field && field->stamps == stampsOf(series) ? field->counts : nullptr;
}

} // namespace ordinal
