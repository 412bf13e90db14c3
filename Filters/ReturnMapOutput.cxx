#include "ReturnMapOutput.h"

#include "Arrays.h"
#include "Geometry.h"
#include "Names.h"
#include "Partitioned.h"

#include <vtkPointData.h>
#include <vtkPolyData.h>

namespace ordinal
{

void writeReturns(const ReturnMaps& maps, vtkDataObject* output)
{
  auto* map = vtkPolyData::SafeDownCast(output);
  const auto size = static_cast<Index>(maps.returns.size());
  const auto xyz = addPoints(map, size);
  for (Index k = 0; k < size; ++k)
  {
    xyz[3 * k] = maps.returns[k].value;
    xyz[3 * k + 1] = maps.returns[k].nextValue;
    xyz[3 * k + 2] = 0;
  }
  addVertices(map);

  vtkPointData* arrays = map->GetPointData();
  const auto of = [&](auto member)
  { return [&, member](Index k) { return maps.returns[k].*member; }; };
  const auto fillBySection = [&](auto values, auto member)
  {
    for (const Section& section : maps.sections)
    {
      std::fill_n(values.begin() + section.returns.begin, section.returns.size(), section.*member);
    }
  };
  addColumn<vtkDoubleArray>(arrays, names::value, size, of(&Return::value));
  addColumn<vtkDoubleArray>(arrays, names::nextValue, size, of(&Return::nextValue));
  fillBySection(addArray<vtkIdTypeArray>(arrays, names::partitionId, size), &Section::id);
  addColumn<vtkIdTypeArray>(arrays, names::sampleIndex, size, of(&Return::sample));
  addColumn<vtkDoubleArray>(arrays, names::time, size, of(&Return::time));
  addColumn<vtkDoubleArray>(arrays, names::returnTime, size, of(&Return::returnTime));
  if (maps.ranked)
  {
    fillBySection(addArray<vtkIntArray>(arrays, names::entropyRank, size), &Section::rank);
    fillBySection(addArray<vtkIntArray>(arrays, names::entropyLevel, size), &Section::level);
  }
  arrays->SetActiveScalars(names::partitionId);
}

void writeSections(const ReturnMaps& maps, const Partitioned& parts, vtkDataObject* output)
{
  vtkFieldData* table = attributesOf(output);
  const auto& sections = maps.sections;
  const auto rows = static_cast<Index>(sections.size());
  const auto returnsOf = [&](Index row)
  {
    const Range range = sections[row].returns;
    return Span<const Return>(maps.returns).subspan(range.begin, range.size());
  };
  addColumn<vtkIdTypeArray>(table, names::partitionId, rows,
                            [&](Index row) { return sections[row].id; });
  addColumn<vtkStringArray>(
      table, names::pattern, rows,
      [&](Index row) { return patternText(sections[row].id, parts.window.order, parts.ranking); });
  addColumn<vtkIdTypeArray>(table, names::returns, rows,
                            [&](Index row) { return returnsOf(row).size(); });
  addColumn<vtkDoubleArray>(table, names::meanReturnTime, rows,
                            [&](Index row) { return meanReturnTime(returnsOf(row)); });
}

} // namespace ordinal
