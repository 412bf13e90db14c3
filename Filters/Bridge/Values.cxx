#include "Bridge/Values.h"

#include "ArrayNames.h"
#include "Plain/Error.h"

#include <vtkDataSetAttributes.h>
#include <vtkUnsignedCharArray.h>

namespace ordinal
{
namespace
{

template <class Value>
void convert(const Value* values, int step, Range positions, double* out)
{
  for (Index i = positions.begin; i < positions.end; ++i)
  {
    *out++ = static_cast<double>(values[i * step]);
  }
}

void convert(vtkDataArray* array, int component, Range positions, double* out)
{
  switch (array->HasStandardMemoryLayout() ? array->GetDataType() : VTK_VOID)
  {
    vtkTemplateMacro(convert(static_cast<const VTK_TT*>(array->GetVoidPointer(0)) + component,
                             array->GetNumberOfComponents(), positions, out));
  default:
    for (Index i = positions.begin; i < positions.end; ++i)
    {
      *out++ = array->GetComponent(i, component);
    }
  }
}

} // namespace

Samples::Converter valuesOf(vtkDataArray* array, int component, vtkDataSetAttributes* arrays,
                            int hidden)
{
  vtkDataArray* mask = arrays->GetArray(names::validMask);
  auto* ghosts =
      vtkUnsignedCharArray::SafeDownCast(arrays->GetArray(vtkDataSetAttributes::GhostArrayName()));
  return [=](Range positions, double* values)
  {
    convert(array, component, positions, values);
    const auto blank = [&](vtkDataArray* flags, const auto& isBlank)
    {
      const Range flagged = positions.within({0, flags ? flags->GetNumberOfTuples() : 0});
      for (Index i = flagged.begin; i < flagged.end; ++i)
      {
        double& value = values[i - positions.begin];
        value = isBlank(i) ? missing : value;
      }
    };
    blank(mask, [&](Index i) { return mask->GetComponent(i, 0) == 0; });
    blank(ghosts, [&](Index i) { return (ghosts->GetValue(i) & hidden) != 0; });
  };
}

std::string numericArrays(vtkDataSetAttributes* arrays)
{
  constexpr int most = 12;
  std::string list;
  int listed = 0;
  for (int k = 0; k < arrays->GetNumberOfArrays() && listed < most; ++k)
  {
    if (arrays->GetArray(k) && arrays->GetArrayName(k))
    {
      list += text(listed++ > 0 ? ", \"" : "\"", arrays->GetArrayName(k), '"');
    }
  }
  return list.empty() ? "It has no numeric row or point array."
                      : "Choose a numeric one: " + list + (listed == most ? ", ..." : ".");
}

} // namespace ordinal
