#include "Bridge/ReturnMapArrays.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Geometry.h"
#include "Bridge/Signal.h"
#include "Bridge/UpstreamPatterns.h"
#include "Plain/Error.h"
#include "Plain/Statistics.h"

#include <vtkPointData.h>
#include <vtkPolyData.h>

namespace ordinal
{

void writeReturns(ReturnMaps maps, bool ranked, vtkDataObject* output)
{
  auto* map = vtkPolyData::SafeDownCast(output);
  auto& returns = maps.returns;
  const auto size = static_cast<Index>(returns.size());
  vtkPointData* arrays = map->GetPointData();
  const auto fillBySection = [&](auto values, auto member)
  {
    for (const Section& section : maps.sections)
    {
      std::fill_n(values.begin() + section.returns.begin, section.returns.size(), section.*member);
    }
  };
  addColumn<vtkDoubleArray>(arrays, names::value, returns, &Return::value);
  addColumn<vtkDoubleArray>(arrays, names::nextValue, returns, &Return::nextValue);
  fillBySection(addArray<vtkIdTypeArray>(arrays, names::partitionId, size), &Section::id);
  addColumn<vtkIdTypeArray>(arrays, names::sampleIndex, returns, &Return::sample);
  addColumn<vtkDoubleArray>(arrays, names::time, returns, &Return::time);
  addColumn<vtkDoubleArray>(arrays, names::returnTime, returns, &Return::returnTime);
  returns = std::vector<Return>(); // Freed before the rest is made, to lower the peak.

  const double* values =
      vtkDoubleArray::SafeDownCast(arrays->GetArray(names::value))->GetPointer(0);
  const double* nexts =
      vtkDoubleArray::SafeDownCast(arrays->GetArray(names::nextValue))->GetPointer(0);
  const auto xyz = addPoints(map, size);
  for (Index k = 0; k < size; ++k)
  {
    xyz[3 * k] = values[k];
    xyz[3 * k + 1] = nexts[k];
    xyz[3 * k + 2] = 0;
  }
  addVertices(map, std::vector<Range>{{0, size}});
  if (ranked)
  {
    fillBySection(addArray<vtkIntArray>(arrays, names::entropyRank, size), &Section::rank);
    fillBySection(addArray<vtkIntArray>(arrays, names::entropyLevel, size), &Section::level);
  }
  arrays->SetActiveScalars(names::partitionId);
}

void writeSections(const ReturnMaps& maps, const Spelling& spelling, vtkDataObject* output)
{
  vtkFieldData* table = attributesOf(output);
  const auto& sections = maps.sections;
  const auto rows = static_cast<Index>(sections.size());
  addColumn<vtkIdTypeArray>(table, names::partitionId, rows,
                            [&](Index row) { return sections[row].id; });
  addColumn<vtkStringArray>(table, names::pattern, rows,
                            [&](Index row) { return spelling(sections[row].id); });
  addColumn<vtkIdTypeArray>(table, names::returns, rows,
                            [&](Index row) { return sections[row].returns.size(); });
  addColumn<vtkDoubleArray>(table, names::meanReturnTime, rows,
                            [&](Index row) { return meanReturnTime(maps.of(sections[row])); });
  addColumn<vtkDoubleArray>(table, names::scatter, sections, &Section::scatter);
}

void writeStates(const SectionStates& states, vtkDataObject* output)
{
  auto* section = vtkPolyData::SafeDownCast(output);
  const auto& points = states.points;
  const auto size = static_cast<Index>(points.size());
  const auto xyz = addPoints(section, size);
  for (Index k = 0; k < size; ++k)
  {
    std::copy_n(points[k].coordinates.begin(), 3, &xyz[3 * k]);
  }
  addVertices(section, std::vector<Range>{{0, size}});
  vtkPointData* arrays = section->GetPointData();
  addColumn<vtkIdTypeArray>(arrays, names::partitionId, points, &SectionState::section);
  addColumn<vtkIdTypeArray>(arrays, names::sampleIndex, size,
                            [&](Index k) { return points[k].visit.sample; });
  addColumn<vtkDoubleArray>(arrays, names::time, size,
                            [&](Index k) { return points[k].visit.time; });
  addColumn<vtkDoubleArray>(arrays, names::value, size,
                            [&](Index k) { return points[k].visit.value; });
  for (int axis = 0; axis < 3; ++axis)
  {
    addColumn<vtkDoubleArray>(arrays, names::components[axis], size,
                              [&](Index k) { return points[k].coordinates[axis]; });
  }
  arrays->SetActiveScalars(names::partitionId);
  setField(output, names::crossingStep, states.step);
}

ReturnMaps readReturns(const Series& map)
{
  if (!attributesOf(map.data)->HasArray(names::nextValue) ||
      !numberField(map.data, names::returnIterate))
  {
    throw Error("The input is no return map. Give the first output of a FirstReturnMapFilter.");
  }
  const auto column = [&](const char* name) { return Signal(map, name, 0, "The map").values(); };
  const Samples ids = column(names::partitionId);
  const Samples samples = column(names::sampleIndex);
  const Samples values = column(names::value);
  const Samples nexts = column(names::nextValue);
  const Samples times = column(names::time);
  const Samples returnTimes = column(names::returnTime);
  struct Row
  {
    PartitionId id;
    Return point;
  };
  std::vector<Row> rows;
  for (Index k = map.piece.own.begin; k < map.piece.own.end; ++k)
  {
    if (isFinite(ids[k] + samples[k]) && isFinite(values[k]) && isFinite(nexts[k]))
    {
      rows.push_back(
          {static_cast<PartitionId>(ids[k]),
           {static_cast<Index>(samples[k]), values[k], nexts[k], times[k], returnTimes[k]}});
    }
  }

  ReturnMaps maps;
  for (const Row& row : map.piece.processes->joinOnFirst(std::move(rows)))
  {
    const auto at = static_cast<Index>(maps.returns.size());
    if (maps.sections.empty() || maps.sections.back().id != row.id)
    {
      maps.sections.push_back({{row.id}, {at, at}});
    }
    ++maps.sections.back().returns.end;
    maps.returns.push_back(row.point);
  }
  // Measured afresh, since a filter in between may have removed returns.
  if (maps.sections.size() > 1)
  {
    measureScatter(maps, map.piece.work);
  }
  return maps;
}

void writeScales(const Scales& scales, vtkDataObject* map)
{
  setReal(map, names::returnDeviation, scales.deviation);
  setReal(map, names::returnNoise, scales.noise);
  setReal(map, names::returnJitter, scales.jitter);
}

Scales readScales(vtkDataObject* map)
{
  return {realField(map, names::returnDeviation), realField(map, names::returnNoise),
          realField(map, names::returnJitter), numberField(map, names::stride).value_or(1)};
}

} // namespace ordinal
