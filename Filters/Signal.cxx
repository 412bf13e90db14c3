#include "Signal.h"

#include "Arrays.h"
#include "Core/Error.h"
#include "Core/Sampling.h"
#include "Core/Statistics.h"
#include "Names.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkVariantCast.h>

#include <memory>
#include <numeric>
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
      R"(PartitionId|IsEntrance|SmoothedSignal|EntropyRank|EntropyLevel)\s*([(\[/].*)?\)?)",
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
bool repeatsClock(vtkDataArray* array, vtkDataArray* clock, const Ranks& ranks)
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

std::string defaultSignal(const Series& series, const std::string& timeArray)
{
  vtkDataSetAttributes* arrays = attributesOf(series.data);
  auto* poor = vtkStringArray::SafeDownCast(
      series.data->GetFieldData()->GetAbstractArray(names::poorSignals));
  for (const bool lastResort : {false, true})
  {
    for (int k = 0; k < arrays->GetNumberOfArrays(); ++k)
    {
      const char* name = arrays->GetArrayName(k);
      if (name && arrays->GetArray(k) && !isBookkeeping(name) && !isPointCount(arrays, name) &&
          (lastResort || !poor || poor->LookupValue(name) < 0) &&
          !repeatsClock(arrays->GetArray(k), arrays->GetArray(timeArray.c_str()),
                        *series.piece.ranks))
      {
        return name;
      }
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

vtkDataArray* requireArray(const Series& series, const std::string& name, int component,
                           const char* role)
{
  vtkDataSetAttributes* arrays = attributesOf(series.data);
  vtkDataArray* array = arrays->GetArray(name.c_str());
  if (!array && name.rfind("Column ", 0) == 0)
  {
    array = arrays->GetArray(textField(series.data, name.c_str()).c_str());
  }
  if (!array)
  {
    throw Error(role, " names the array \"", name, "\", which ",
                arrays->HasArray(name.c_str()) ? "holds text. " : "the input does not have. ",
                numericArrays(arrays));
  }
  requireRange("Component", component, 0, array->GetNumberOfComponents() - 1);
  if (array->GetNumberOfTuples() != series.piece.held.size())
  {
    throw Error("The array \"", name, "\" has ", array->GetNumberOfTuples(), " values for ",
                series.piece.held.size(), " samples. Give every array one value a sample.");
  }
  return array;
}

Samples samplesOf(const Series& series, vtkDataArray* array, int component)
{
  vtkDataArray* mask = attributesOf(series.data)->GetArray(names::validMask);
  auto* doubles = vtkAOSDataArrayTemplate<double>::FastDownCast(array);
  if (doubles && !mask && array->GetNumberOfComponents() == 1)
  {
    return {series.piece, Span<const double>(doubles->GetPointer(0), series.piece.held.size())};
  }
  return {series.piece, [=](Range positions, double* values)
          {
            convert(array, component, positions, values);
            const Range masked = positions.within({0, mask ? mask->GetNumberOfTuples() : 0});
            for (Index i = masked.begin; i < masked.end; ++i)
            {
              double& value = values[i - positions.begin];
              value = mask->GetComponent(i, 0) == 0 ? missing : value;
            }
          }};
}

/// Each sample's rank among the distinct integers; a gap in `values` stays a gap.
template <class Integer>
std::vector<double> ranksOf(vtkDataArray* array, int component, const Samples& values)
{
  const Index size = array->GetNumberOfTuples();
  std::vector<Integer> integers(size);
  for (Index i = 0; i < size; ++i)
  {
    const vtkVariant value = array->GetVariantValue(i * array->GetNumberOfComponents() + component);
    integers[i] = vtkVariantCast<Integer>(value);
  }
  std::vector<Integer> sorted = integers;
  std::sort(sorted.begin(), sorted.end());
  std::vector<double> ranks(size, missing);
  for (Index i = 0; i < size; ++i)
  {
    if (isFinite(values[i]))
    {
      ranks[i] = static_cast<double>(std::lower_bound(sorted.begin(), sorted.end(), integers[i]) -
                                     sorted.begin());
    }
  }
  return ranks;
}

Samples timesOf(const Series& series, const std::string& name)
{
  if (!name.empty())
  {
    return Signal(series, name, 0, "TimeArray").values();
  }
  return {series.piece, [first = series.piece.held.begin](Range positions, double* values)
          { std::iota(values, values + positions.size(), first + positions.begin); }};
}

std::string clockName(vtkDataObject* data, const std::string& name)
{
  const std::string named = name.empty() ? textField(data, names::timeArray) : name;
  return named.empty() && attributesOf(data)->GetArray(names::time) ? names::time : named;
}

} // namespace

Signal::Signal(const Series& series, const std::string& name, int component, const char* role)
    : name_(name), component_(component), array_(requireArray(series, name, component, role)),
      values_(samplesOf(series, array_, component))
{
}

Samples Signal::ordered() const
{
  const Piece& piece = values_.piece();
  const auto [lowest, highest] = std::pair(array_->GetDataTypeMin(), array_->GetDataTypeMax());
  const bool wide = highest >= 0x1p53 && highest <= 0x1p64;
  if (!wide || values_.find([](double x) { return std::abs(x) >= 0x1p53; }).first == piece.size)
  {
    return values_;
  }
  if (piece.ranks->any(piece.held.size() < piece.size))
  {
    throw Error("\"", name_,
                "\" holds integers above 2^53, which are compared exactly only on one MPI rank. "
                "Subtract an offset, or run ParaView without MPI.");
  }
  const auto ranks = std::make_shared<std::vector<double>>(
      lowest < 0 ? ranksOf<long long>(array_, component_, values_)
                 : ranksOf<unsigned long long>(array_, component_, values_));
  return {piece, [ranks](Range positions, double* values)
          { std::copy_n(ranks->begin() + positions.begin, positions.size(), values); }};
}

Signal Signal::choose(const Series& series, const std::string& name, int component,
                      const std::string& timeArray, const char* role)
{
  std::string chosen = name.empty() ? textField(series.data, names::signal) : name;
  if (chosen.empty())
  {
    chosen = defaultSignal(series, timeArray);
  }
  else if (name.empty() && component == 0)
  {
    component = static_cast<int>(numberField(series.data, names::component).value_or(0));
  }
  Signal signal(series, chosen, component, role);
  if (signal.values().find(isFinite).first == series.piece.size)
  {
    throw Error("Every sample of \"", chosen,
                "\" is missing (NaN, infinite or masked). Choose another ", role, ".");
  }
  return signal;
}

Signal Signal::cleaned(const Series& series)
{
  const bool smoothed = numberField(series.data, names::smoothingLength) > 1;
  return choose(series, smoothed ? names::smoothedSignal : "", 0, {});
}

void Signal::record(vtkDataObject* output) const
{
  setField(output, names::signal, name_);
  setField(output, names::component, component_);
}

Clock::Clock(const Series& series, const std::string& name)
    : name_(clockName(series.data, name)), times_(timesOf(series, name_))
{
}

std::string Clock::warning() const
{
  if (name_.empty() || isEvenlySampled(times_))
  {
    return {};
  }
  return text("The sampling is uneven: \"", name_,
              "\" does not rise in equal steps. Delays count samples, so windows differ in "
              "duration. Resample the series if that matters.");
}

} // namespace ordinal
