#include "Bridge/TrialBlocks.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/DefaultSignal.h"
#include "Bridge/Values.h"
#include "Plain/Error.h"
#include "Plain/Packing.h"
#include "Plain/Trials.h"

#include <vtkDataObject.h>
#include <vtkDataSetAttributes.h>
#include <vtkInformation.h>
#include <vtkInformationStringKey.h>

#include <list>

namespace ordinal
{
namespace
{

/// An array of a block, as the processes that do not hold the block need to know it.
struct TrialArray
{
  std::string name;
  int components = 1;
  std::string unit;
  bool isSignal = true;
  bool isClock = false;

  void pack(Packer& packer) { packer(name, components, unit, isSignal, isClock); }
};

std::vector<TrialArray> trialArraysOf(const Series& series, const std::string& timeArray)
{
  std::vector<TrialArray> found;
  if (series.piece.held.size() == 0)
  {
    return found;
  }
  vtkDataSetAttributes* arrays = attributesOf(series.data);
  const std::string named =
      timeArray.empty() ? textField(series.data, names::timeArray) : timeArray;
  const std::vector<std::string> poor = textsField(series.data, names::poorSignals);
  for (int k = 0; k < arrays->GetNumberOfArrays(); ++k)
  {
    vtkDataArray* array = arrays->GetArray(k);
    const std::string name = array && array->GetName() ? array->GetName() : "";
    // VTK's masks become gaps, and its numbers of points mean nothing in the joined series.
    if (!array || name.empty() || name.rfind("vtk", 0) == 0 ||
        array->GetNumberOfTuples() != series.piece.held.size())
    {
      continue;
    }
    const char* unit = array->HasInformation()
                           ? array->GetInformation()->Get(vtkDataArray::UNITS_LABEL())
                           : nullptr;
    const bool isClock =
        name == (named.empty() ? names::time : named) && array->GetNumberOfComponents() == 1;
    const bool isPoor = isClock || isBookkeeping(name) || isPointCount(arrays, name) ||
                        std::count(poor.begin(), poor.end(), name) > 0;
    found.push_back({name, array->GetNumberOfComponents(), unit ? unit : "", !isPoor, isClock});
  }
  return found;
}

/// This process's own rows of an array. They are gaps if it lacks the array.
std::vector<double> ownRowsOf(const Series& series, const TrialArray& wanted)
{
  const Piece& piece = series.piece;
  std::vector<double> rows(piece.own.size() * wanted.components, missing);
  vtkDataSetAttributes* arrays = rows.empty() ? nullptr : attributesOf(series.data);
  vtkDataArray* array = arrays ? arrays->GetArray(wanted.name.c_str()) : nullptr;
  if (!array || array->GetNumberOfComponents() != wanted.components ||
      array->GetNumberOfTuples() != piece.held.size())
  {
    return rows;
  }
  std::vector<double> values(piece.own.size());
  for (int component = 0; component < wanted.components; ++component)
  {
    valuesOf(array, component, arrays, vtkDataSetAttributes::HIDDENPOINT)(
        {piece.own.begin - piece.held.begin, piece.own.end - piece.held.begin}, values.data());
    for (std::size_t row = 0; row < values.size(); ++row)
    {
      rows[row * wanted.components + component] = values[row];
    }
  }
  return rows;
}

/// Only the first process gets the values, which `store` keeps.
Trial gatherTrial(const Series& series, const std::string& name, const std::string& timeArray,
                  std::list<std::vector<double>>& store)
{
  const Processes& processes = *series.piece.processes;
  Trial trial{name, series.piece.size};
  std::map<std::string, int> seen;
  bool isTimed = false;
  for (const TrialArray& array : joinPacked(processes, trialArraysOf(series, timeArray)))
  {
    if (seen[array.name]++ > 0)
    {
      continue;
    }
    const Span<const double> values =
        store.emplace_back(processes.joinOnFirst(ownRowsOf(series, array)));
    if (array.isClock)
    {
      trial.times = values;
      trial.timeUnit = array.unit;
      isTimed = true;
    }
    if (array.name != names::time)
    {
      trial.columns.push_back({array.name, values, array.isSignal, array.components, array.unit});
    }
  }
  if (!isTimed && !timeArray.empty())
  {
    throw Error("TimeArray names the array \"", timeArray, "\", which \"", name,
                "\" does not have. Name one that has a time for each sample, or leave it empty.");
  }
  return trial;
}

} // namespace

std::vector<std::string> joinBlocks(const std::vector<Block>& blocks, const std::string& timeArray,
                                    const Processes& processes, vtkDataObject* output)
{
  std::list<std::vector<double>> store;
  std::vector<Trial> trials;
  std::string empty;
  for (std::size_t k = 0; k < blocks.size(); ++k)
  {
    const Series series(blocks[k].data, processes, {});
    const std::string name = blocks[k].name.empty() ? text("block ", k) : blocks[k].name;
    if (series.piece.size > 0)
    {
      trials.push_back(gatherTrial(series, name, timeArray, store));
    }
    else if (empty.empty())
    {
      empty = name;
    }
  }
  if (trials.empty())
  {
    throw Error("The blocks have no samples. Check the Status of the source upstream. If it is a "
                "SweepReader, turn off ReadOnDemand.");
  }
  if (processes.index() > 0)
  {
    return {};
  }
  vtkDataSetAttributes* arrays = attributesOf(output);
  const auto newColumn = [&](const std::string& name, Index rows, int components)
  {
    const Span<double> values = addArray<vtkDoubleArray>(arrays, name.c_str(), rows * components);
    arrays->GetArray(name.c_str())->SetNumberOfComponents(components);
    return values;
  };
  JoinedTrials joined = joinTrials(trials, newColumn);
  if (!joined.timeUnit.empty())
  {
    arrays->GetArray(names::time)
        ->GetInformation()
        ->Set(vtkDataArray::UNITS_LABEL(), joined.timeUnit);
  }
  addColumn<vtkStringArray>(output->GetFieldData(), names::poorSignals,
                            static_cast<Index>(joined.poorSignals.size()),
                            [&](Index k) { return joined.poorSignals[k]; });
  if (!empty.empty())
  {
    joined.warnings.push_back("Blocks without samples were left out, such as \"" + empty + "\".");
  }
  return joined.warnings;
}

} // namespace ordinal
