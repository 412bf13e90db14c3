#pragma once

#include "Plain/Span.h"

#include <memory>
#include <vector>
#include <vtkDataObject.h>
#include <vtkFieldData.h>
#include <vtkIdTypeArray.h>
#include <vtkSmartPointer.h>

namespace ordinal
{

/// What the arrays were like from which something was worked out.
using Stamps = std::vector<vtkMTimeType>;

/// When a row or point array of `series` was last changed; 0 if there is none of that name.
vtkMTimeType stampOf(vtkDataObject* series, const char* name);

/// Carries what one filter has worked out to those downstream. To users it is a field with one
/// number, and any copy of it is a plain array again.
template <class Item>
struct KeptField : vtkIdTypeArray
{
  std::shared_ptr<Item> item;
  Stamps stamps;
};

template <class Item>
void keep(vtkDataObject* data, const char* name, Index number, const std::shared_ptr<Item>& item,
          const Stamps& stamps)
{
  const auto field = vtk::TakeSmartPointer(new KeptField<Item>);
  field->InitializeObjectBase();
  field->SetName(name);
  field->InsertNextValue(number);
  field->item = item;
  field->stamps = stamps;
  data->GetFieldData()->AddArray(field);
}

/// Null when nothing is kept, or its arrays have since been changed.
template <class Item>
std::shared_ptr<Item> kept(vtkDataObject* data, const char* name, const Stamps& stamps)
{
  const auto* field = dynamic_cast<KeptField<Item>*>(data->GetFieldData()->GetArray(name));
  return field && field->stamps == stamps ? field->item : nullptr;
}

} // namespace ordinal
