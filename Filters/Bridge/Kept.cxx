#include "Bridge/Kept.h"

#include "Bridge/Arrays.h"

#include <vtkDataSetAttributes.h>

namespace ordinal
{

vtkMTimeType stampOf(vtkDataObject* series, const char* name)
{
  vtkDataArray* array = attributesOf(series)->GetArray(name);
  return array ? array->GetMTime() : 0;
}

} // namespace ordinal
