#include "Bridge/DefaultSignal.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Plain/Error.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>

#include <regex>

namespace ordinal
{
namespace
{

/// Whether an array is the clock's, or holds the same values under another name.
bool repeatsClock(vtkDataArray* array, vtkDataArray* clock, const Processes& ranks)
{
  bool same = clock && clock->GetNumberOfValues() == array->GetNumberOfValues() &&
              clock->GetNumberOfTuples() == array->GetNumberOfTuples();
  const bool shared = same && array->HasStandardMemoryLayout() &&
                      clock->HasStandardMemoryLayout() &&
                      array->GetVoidPointer(0) == clock->GetVoidPointer(0);
  for (vtkIdType i = 0; same && !shared && i < array->GetNumberOfTuples(); ++i)
  {
    same = array->GetComponent(i, 0) == clock->GetComponent(i, 0);
  }
  return !ranks.any(!same);
}

} // namespace

bool isPointCount(vtkDataSetAttributes* arrays, const std::string& name)
{
  return name == "N" && arrays->HasArray(names::validMask);
}

bool isBookkeeping(const std::string& name)
{
  static const std::regex pattern(
      R"(((avg|min|max|med|std|q1|q3|sum)\()?\s*(t|times?|timestamp|time_?(?:s|ms|us|ns|sec|step|value))"
      R"(|index|idx|id|sample|)"
      R"(sample_?index|row|mask|vtk\w+|arc_length|point coordinates|points(:\d)?|)"
      R"(PartitionId|IsEntrance|SmoothedSignal|EntropyRank|EntropyLevel)\s*([(\[/].*)?\)?)",
      std::regex::icase);
  constexpr std::size_t longest = 80; // std::regex recurses once a character.
  std::smatch parts;
  // A capital T is more often a temperature.
  return name.size() < longest && std::regex_match(name, parts, pattern) && parts[3] != "T";
}

std::vector<std::string> possibleSignals(const Series& series, const std::string& timeArray)
{
  std::vector<std::string> found;
  vtkDataSetAttributes* arrays = attributesOf(series.data);
  auto* poor = vtkStringArray::SafeDownCast(
      series.data->GetFieldData()->GetAbstractArray(names::poorSignals));
  for (int k = 0; k < arrays->GetNumberOfArrays(); ++k)
  {
    const char* name = arrays->GetArrayName(k);
    if (name && arrays->GetArray(k) && !isBookkeeping(name) && !isPointCount(arrays, name) &&
        (!poor || poor->LookupValue(name) < 0) &&
        !repeatsClock(arrays->GetArray(k), arrays->GetArray(timeArray.c_str()),
                      *series.piece.processes))
    {
      found.emplace_back(name);
    }
  }
  return found;
}

std::string defaultSignal(const Series& series, const std::string& timeArray)
{
  if (const auto found = possibleSignals(series, timeArray); !found.empty())
  {
    return found[0];
  }
  throw Error("The input has no numeric row or point array but times, indices and masks. Name one "
              "in Signal, or check that the numbers were not read as text.");
}

} // namespace ordinal
