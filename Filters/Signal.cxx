#include "Signal.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Sampling.h"
#include "Names.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkVariantCast.h>

#include <cmath>
#include <limits>
#include <regex>

namespace ordinal
{
namespace
{

/// Whether the name is that of a time, an index, a mask or one of our own annotations.
bool isBookkeeping(const std::string& name)
{
  static const std::regex pattern(
      R"(((avg|min|max|med|std|q1|q3|sum)\()?\s*()"
      R"(t|time|times|timestamp|time_?(s|ms|us|ns|sec|step|value)|index|idx|id|sample|)"
      R"(sample_?index|row|mask|vtk\w+|arc_length|point coordinates|points(:\d)?|)"
      R"(PartitionId|IsEntrance|EntropyRank|EntropyLevel)\s*([(\[/].*)?\)?)",
      std::regex::icase);
  constexpr std::size_t longest = 80; // std::regex recurses once a character.
  std::smatch parts;
  // A capital T is more often a temperature.
  return name.size() < longest && std::regex_match(name, parts, pattern) && parts[3] != "T";
}

/// Plot Data Over Time's statistics come with N, the number of points that they are taken over.
bool isPointCount(vtkDataSetAttributes* arrays, const std::string& name)
{
  return name == "N" && arrays->HasArray(names::validMask);
}

/// Whether an array is the clock's, or holds the same values under another name.
bool repeatsClock(vtkDataArray* array, vtkDataArray* clock)
{
  bool same = clock && clock->GetNumberOfValues() == array->GetNumberOfValues() &&
              clock->GetNumberOfTuples() == array->GetNumberOfTuples();
  for (vtkIdType i = 0; same && array != clock && i < array->GetNumberOfTuples(); ++i)
  {
    same = array->GetComponent(i, 0) == clock->GetComponent(i, 0);
  }
  return same;
}

std::string defaultSignal(vtkDataObject* series, const std::string& timeArray)
{
  vtkDataSetAttributes* arrays = attributesOf(series);
  for (int k = 0; k < arrays->GetNumberOfArrays(); ++k)
  {
    const char* name = arrays->GetArrayName(k);
    if (name && arrays->GetArray(k) &&
        !repeatsClock(arrays->GetArray(k), arrays->GetArray(timeArray.c_str())) &&
        !isBookkeeping(name) && !isPointCount(arrays, name))
    {
      return name;
    }
  }
  throw Error("The input has no numeric row or point array but times, indices and masks. Name one "
              "in Signal, or check that the numbers were not read as text.");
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

/// Each sample's rank among the distinct integers; a gap in `values` stays a gap.
template <class Integer>
std::vector<double> ranksOf(vtkDataArray* array, int component, Span<const double> values)
{
  std::vector<Integer> integers(values.size());
  for (Index i = 0; i < values.size(); ++i)
  {
    const vtkVariant value = array->GetVariantValue(i * array->GetNumberOfComponents() + component);
    integers[i] = vtkVariantCast<Integer>(value);
  }
  std::vector<Integer> sorted = integers;
  std::sort(sorted.begin(), sorted.end());
  std::vector<double> ranks(values.begin(), values.end());
  for (Index i = 0; i < values.size(); ++i)
  {
    if (std::isfinite(ranks[i]))
    {
      ranks[i] = static_cast<double>(std::lower_bound(sorted.begin(), sorted.end(), integers[i]) -
                                     sorted.begin());
    }
  }
  return ranks;
}

} // namespace

Signal::Signal(vtkDataObject* series, const std::string& name, int component, const char* role)
    : name_(name), component_(component)
{
  vtkDataSetAttributes* arrays = attributesOf(series);
  vtkDataArray* array = arrays->GetArray(name.c_str());
  if (!array)
  {
    throw Error(role, " names the array \"", name, "\", which ",
                arrays->HasArray(name.c_str()) ? "holds text. " : "the input does not have. ",
                numericArrays(arrays));
  }
  requireRange("Component", component, 0, array->GetNumberOfComponents() - 1);
  const Index size = lengthOf(series);
  if (array->GetNumberOfTuples() != size)
  {
    throw Error("The array \"", name, "\" has ", array->GetNumberOfTuples(), " values for ", size,
                " samples. Give every array one value a sample.");
  }

  vtkDataArray* mask = arrays->GetArray(names::validMask);
  auto* doubles = vtkAOSDataArrayTemplate<double>::FastDownCast(array);
  if (doubles && !mask && array->GetNumberOfComponents() == 1)
  {
    shared_ = {doubles->GetPointer(0), size};
    return;
  }

  converted_.resize(size);
  const Index masked = mask ? std::min<Index>(size, mask->GetNumberOfTuples()) : 0;
  double largest = 0;
  for (Index i = 0; i < size; ++i)
  {
    const bool invalid = i < masked && mask->GetComponent(i, 0) == 0;
    converted_[i] =
        invalid ? std::numeric_limits<double>::quiet_NaN() : array->GetComponent(i, component);
    largest = std::max(largest, std::abs(converted_[i]));
  }
  const int type = array->GetDataType();
  if (largest >= 0x1p53 && type != VTK_DOUBLE && type != VTK_FLOAT)
  {
    ranks_ = array->GetDataTypeMin() < 0
                 ? ranksOf<long long>(array, component, converted_)
                 : ranksOf<unsigned long long>(array, component, converted_);
  }
}

Signal Signal::choose(vtkDataObject* series, const std::string& name, int component,
                      const std::string& timeArray, const char* role)
{
  std::string chosen = name.empty() ? textField(series, names::signal) : name;
  if (chosen.empty())
  {
    chosen = defaultSignal(series, timeArray);
  }
  else if (name.empty() && component == 0)
  {
    component = static_cast<int>(numberField(series, names::component).value_or(0));
  }
  Signal signal(series, chosen, component, role);
  const auto values = signal.values();
  if (std::none_of(values.begin(), values.end(), [](double x) { return std::isfinite(x); }))
  {
    throw Error("Every sample of \"", chosen,
                "\" is missing (NaN, infinite or masked). Choose another ", role, ".");
  }
  return signal;
}

void Signal::record(vtkDataObject* output) const
{
  setField(output, names::signal, name_);
  setField(output, names::component, component_);
}

Clock::Clock(vtkDataObject* series, const std::string& name)
    : name_(name.empty() ? textField(series, names::timeArray) : name)
{
  if (name_.empty() && attributesOf(series)->GetArray(names::time))
  {
    name_ = names::time;
  }
  if (!name_.empty())
  {
    times_.emplace(series, name_, 0, "TimeArray");
  }
}

double Clock::at(Index sample) const
{
  return times_ ? times_->values()[sample] : static_cast<double>(sample);
}

std::string Clock::warning() const
{
  if (!times_ || isEvenlySampled(times_->values()))
  {
    return {};
  }
  return text("The sampling is uneven: \"", name_,
              "\" does not rise in equal steps. Delays count samples, so windows differ in "
              "duration. Resample the series if that matters.");
}

} // namespace ordinal
