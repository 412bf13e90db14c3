#include "Bridge/Arrays.h"

#include <vtkDataSetAttributes.h>
#include <vtkTable.h>

namespace ordinal
{
namespace
{

int associationOf(vtkDataObject* series)
{
  return vtkTable::SafeDownCast(series) ? vtkDataObject::ROW : vtkDataObject::POINT;
}

} // namespace

vtkDataSetAttributes* attributesOf(vtkDataObject* series)
{
  return series->GetAttributes(associationOf(series));
}

Index lengthOf(vtkDataObject* series)
{
  return series->GetNumberOfElements(associationOf(series));
}

void setField(vtkDataObject* data, const char* name, Index value)
{
  addArray<vtkIdTypeArray>(data->GetFieldData(), name, 1)[0] = value;
}

void setField(vtkDataObject* data, const char* name, const std::string& value)
{
  addArray<vtkStringArray>(data->GetFieldData(), name, 1)[0] = value;
}

void setReal(vtkDataObject* data, const char* name, double value)
{
  addArray<vtkDoubleArray>(data->GetFieldData(), name, 1)[0] = value;
}

double realField(vtkDataObject* data, const char* name)
{
  vtkDataArray* array = data->GetFieldData()->GetArray(name);
  return array && array->GetNumberOfValues() > 0 ? array->GetComponent(0, 0) : 0;
}

std::optional<Index> numberField(vtkDataObject* data, const char* name)
{
  vtkDataArray* array = data->GetFieldData()->GetArray(name);
  if (!array || array->GetNumberOfValues() == 0)
  {
    return std::nullopt;
  }
  return array->GetVariantValue(0).ToLongLong();
}

std::string textField(vtkDataObject* data, const char* name)
{
  const std::vector<std::string> texts = textsField(data, name);
  return texts.empty() ? "" : texts[0];
}

std::vector<std::string> textsField(vtkDataObject* data, const char* name)
{
  auto* array = vtkStringArray::SafeDownCast(data->GetFieldData()->GetAbstractArray(name));
  const vtkStdString* first = array ? array->GetPointer(0) : nullptr;
  return {first, first + (array ? array->GetNumberOfValues() : 0)};
}

std::string literal(const std::string& words)
{
  std::string shown;
  for (const char letter : words)
  {
    shown += letter == '$' ? "\uff04" : letter == '|' ? "\u00a6" : std::string(1, letter);
  }
  return shown;
}

} // namespace ordinal
