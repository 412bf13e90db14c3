#include "Bridge/OrbitArrays.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Geometry.h"
#include "Bridge/UpstreamPatterns.h"
#include "Plain/Error.h"

#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <array>

namespace ordinal
{
namespace
{

/// A point of an orbit, on the map or on the attractor.
struct Mark
{
  double x;
  double y;
  double z;
  Index orbit; ///< Its row in the table.
  PartitionId section;
  Index period;
};

vtkPolyData* writeMarks(const std::vector<Mark>& marks, vtkDataObject* output)
{
  auto* data = vtkPolyData::SafeDownCast(output);
  double* xyz = addPoints(data, static_cast<Index>(marks.size())).data();
  for (const Mark& mark : marks)
  {
    xyz = std::copy_n(std::array{mark.x, mark.y, mark.z}.begin(), 3, xyz);
  }
  addColumn<vtkIdTypeArray>(data->GetPointData(), names::orbit, marks, &Mark::orbit);
  addColumn<vtkIdTypeArray>(data->GetPointData(), names::partitionId, marks, &Mark::section);
  addColumn<vtkIdTypeArray>(data->GetPointData(), names::period, marks, &Mark::period);
  data->GetPointData()->SetActiveScalars(names::period);
  return data;
}

} // namespace

std::vector<OrbitStretch> writeOrbits(const std::vector<Orbits>& found, const ReturnMaps& maps,
                                      vtkDataObject* rows, vtkDataObject* onMap)
{
  std::vector<Orbit> orbits;
  std::vector<Mark> marks;
  std::vector<OrbitStretch> stretches;
  for (std::size_t k = 0; k < found.size(); ++k)
  {
    for (const Orbit& orbit : found[k].found)
    {
      const PartitionId id = maps.sections[k].id;
      for (Index j = 0; j < orbit.period(); ++j)
      {
        marks.push_back({orbit.values[j], orbit.values[(j + 1) % orbit.period()], 0,
                         static_cast<Index>(orbits.size()), id, orbit.period()});
      }
      stretches.push_back({id, orbit.period(), orbit.samples});
      orbits.push_back(orbit);
    }
  }

  const Spelling spelling = spellingOf(rows);
  const auto count = static_cast<Index>(orbits.size());
  vtkFieldData* table = attributesOf(rows);
  addColumn<vtkIdTypeArray>(table, names::partitionId, stretches, &OrbitStretch::section);
  addColumn<vtkStringArray>(table, names::pattern, count,
                            [&](Index row) { return spelling(stretches[row].section); });
  addColumn<vtkIdTypeArray>(table, names::period, stretches, &OrbitStretch::period);
  addColumn<vtkDoubleArray>(table, names::duration, orbits, &Orbit::duration);
  addColumn<vtkDoubleArray>(table, names::multiplier, orbits, &Orbit::multiplier);
  addColumn<vtkDoubleArray>(table, names::closure, orbits, &Orbit::closure);
  addColumn<vtkIdTypeArray>(table, names::sampleIndex, count,
                            [&](Index row) { return orbits[row].samples.begin; });

  vtkPolyData* points = writeMarks(marks, onMap);
  addColumn<vtkDoubleArray>(points->GetPointData(), names::value, marks, &Mark::x);
  addColumn<vtkDoubleArray>(points->GetPointData(), names::nextValue, marks, &Mark::y);
  addVertices(points, std::vector<Range>{{0, points->GetNumberOfPoints()}});
  return stretches;
}

void writeLoops(const std::vector<OrbitStretch>& stretches, const Series& attractor,
                vtkDataObject* output)
{
  const Piece& piece = attractor.piece;
  const auto loops = piece.processes->joinOnAll(stretches);
  auto* points = vtkDataSet::SafeDownCast(attractor.data);
  if (piece.size == 0 || (piece.own.size() > 0 && !points))
  {
    throw Error("Attractor has no points. Give the first output of a DelayEmbeddingFilter on the "
                "same series, or nothing.");
  }
  // A loop of fewer points than this to a return would misrepresent the orbit.
  constexpr Index fewestPoints = 6;
  const Index step =
      points ? std::max<Index>(numberField(points, names::embeddingStep).value_or(1), 1) : 1;
  std::vector<Mark> mine;
  for (std::size_t k = 0; k < loops.size(); ++k)
  {
    const OrbitStretch& loop = loops[k];
    const Range all{nextMultiple(loop.samples.begin, step) / step,
                    nextMultiple(loop.samples.end, step) / step};
    const bool drawable =
        all.end <= piece.size && (step == 1 || all.size() >= fewestPoints * loop.period);
    const Range here = all.within(piece.own);
    for (Index i = here.begin; drawable && i < here.end; ++i)
    {
      const double* xyz = points->GetPoint(i - piece.held.begin);
      mine.push_back({xyz[0], xyz[1], xyz[2], static_cast<Index>(k), loop.section, loop.period});
    }
  }

  std::vector<Mark> parts = piece.processes->joinOnFirst(std::move(mine));
  std::stable_sort(parts.begin(), parts.end(), [](auto& a, auto& b) { return a.orbit < b.orbit; });
  std::vector<Mark> marks;
  std::vector<Range> lines;
  for (auto first = parts.begin(); first != parts.end();)
  {
    const auto last =
        std::find_if(first, parts.end(), [&](auto& m) { return m.orbit != first->orbit; });
    const auto begin = static_cast<Index>(marks.size());
    marks.insert(marks.end(), first, last);
    marks.push_back(*first);
    lines.push_back({begin, static_cast<Index>(marks.size())});
    first = last;
  }
  addLines(writeMarks(marks, output), lines);
}

} // namespace ordinal
