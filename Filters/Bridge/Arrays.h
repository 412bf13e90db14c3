#pragma once

#include "Plain/Memory.h"
#include "RangedArray.h"

#include <vtkDoubleArray.h>
#include <vtkFieldData.h>
#include <vtkIdTypeArray.h>
#include <vtkIntArray.h>
#include <vtkNew.h>
#include <vtkStringArray.h>
#include <vtkUnsignedCharArray.h>

#include <optional>
#include <string>
#include <vector>

class vtkDataObject;
class vtkDataSetAttributes;

namespace ordinal
{

/// The rows of a table or the points of a data set.
vtkDataSetAttributes* attributesOf(vtkDataObject* series);
Index lengthOf(vtkDataObject* series);

/// Adds an array, replacing any of that name, and returns its values for the caller to fill.
template <class Array>
auto addArray(vtkFieldData* to, const char* name, Index size)
{
  vtkSmartPointer<Array> array;
  if constexpr (std::is_base_of_v<vtkDataArray, Array>)
  {
    array = RangedArray<Array>::make();
  }
  else
  {
    array = vtkSmartPointer<Array>::New();
  }
  array->SetName(name);
  if (size > 0 && !array->SetNumberOfValues(size))
  {
    throw std::bad_alloc();
  }
  preferHugePages(array->GetPointer(0), size * sizeof(*array->GetPointer(0)));
  to->AddArray(array);
  return Span<std::remove_pointer_t<decltype(array->GetPointer(0))>>(array->GetPointer(0), size);
}

/// Adds an array whose value k is `valueAt(k)`.
template <class Array, class ValueAt>
void addColumn(vtkFieldData* to, const char* name, Index size, const ValueAt& valueAt,
               const Work& work = {})
{
  const auto values = addArray<Array>(to, name, size);
  work.forEachChunk({0, size}, Work::chunk,
                    [&](int, Range chunk)
                    {
                      for (Index k = chunk.begin; k < chunk.end; ++k)
                      {
                        values[k] = valueAt(k);
                      }
                    });
}

/// Adds an array of one member of each item.
template <class Array, class Item, class Value>
void addColumn(vtkFieldData* to, const char* name, const std::vector<Item>& items,
               Value Item::*member)
{
  addColumn<Array>(to, name, static_cast<Index>(items.size()),
                   [&](Index k) { return items[k].*member; });
}

/// Single values in field data.
void setField(vtkDataObject* data, const char* name, Index value);
void setField(vtkDataObject* data, const char* name, const std::string& value);
void setReal(vtkDataObject* data, const char* name, double value);
double realField(vtkDataObject* data, const char* name); ///< 0 when it is absent.
std::optional<Index> numberField(vtkDataObject* data, const char* name);
std::string textField(vtkDataObject* data, const char* name);

/// For a caption: VTK would set text between dollar signs as mathematics, and split it at bars.
std::string literal(const std::string& words);

/// All the values of a field of text.
std::vector<std::string> textsField(vtkDataObject* data, const char* name);

} // namespace ordinal
