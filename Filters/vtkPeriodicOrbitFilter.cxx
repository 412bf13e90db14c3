#include "vtkPeriodicOrbitFilter.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Geometry.h"
#include "Bridge/ReturnMapArrays.h"
#include "Bridge/UpstreamPatterns.h"
#include "Core/Dynamics/Orbits.h"
#include "Plain/Error.h"

#include <vtkObjectFactory.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

#include <array>
#include <utility>

using namespace ordinal;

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

vtkStandardNewMacro(vtkPeriodicOrbitFilter);

vtkPeriodicOrbitFilter::vtkPeriodicOrbitFilter()
    : vtkOrdinalFilter({Port::Table, Port::PolyData, Port::PolyData})
{
  this->vtkAlgorithm::SetNumberOfInputPorts(2);
}

void vtkPeriodicOrbitFilter::Prepare()
{
  requireRange("MaximumPeriod", this->MaximumPeriod, 1, longestOrbit);
  this->Loops.clear();
}

void vtkPeriodicOrbitFilter::ExecuteBlock(const Series& series, const Outputs& outputs)
{
  const ReturnMaps maps = readReturns(series);
  if (numberField(series.data, names::returnIterate) != 1)
  {
    throw Error("Orbits are found on the first return map. Set its Iterate to 1.");
  }
  const Spelling spelling = spellingOf(series.data);
  const auto found =
      orbitsOf(maps, readScales(series.data), this->MaximumPeriod, series.piece.work);

  std::vector<Orbit> orbits;
  std::vector<Mark> marks;
  this->Loops.clear();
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
      this->Loops.push_back({id, orbit.period(), orbit.samples.begin, orbit.samples.end});
      orbits.push_back(orbit);
    }
  }
  const auto unsearched = [](const Orbits& some) { return !some.whyNone.empty(); };
  if (!found.empty() && std::all_of(found.begin(), found.end(), unsearched))
  {
    this->Report("Summary", "No orbits were sought (" + found[0].whyNone + ").");
  }
  else if (!found.empty())
  {
    this->Report("Summary", text("Periodic orbits up to period ", this->MaximumPeriod, ": ",
                                 orbits.size(), "."));
  }

  vtkFieldData* table = attributesOf(outputs[0]);
  addColumn<vtkIdTypeArray>(table, names::partitionId, this->Loops, &Loop::Section);
  addColumn<vtkStringArray>(table, names::pattern, static_cast<Index>(orbits.size()),
                            [&](Index row) { return spelling(this->Loops[row].Section); });
  addColumn<vtkIdTypeArray>(table, names::period, this->Loops, &Loop::Period);
  addColumn<vtkDoubleArray>(table, names::duration, orbits, &Orbit::duration);
  addColumn<vtkDoubleArray>(table, names::multiplier, orbits, &Orbit::multiplier);
  addColumn<vtkDoubleArray>(table, names::closure, orbits, &Orbit::closure);
  addColumn<vtkIdTypeArray>(table, names::sampleIndex, this->Loops, &Loop::FirstSample);

  vtkPolyData* onMap = writeMarks(marks, outputs[2]);
  addColumn<vtkDoubleArray>(onMap->GetPointData(), names::value, marks, &Mark::x);
  addColumn<vtkDoubleArray>(onMap->GetPointData(), names::nextValue, marks, &Mark::y);
  addVertices(onMap, std::vector<Range>{{0, onMap->GetNumberOfPoints()}});
}

void vtkPeriodicOrbitFilter::FinishBlock(const Series& attractor, const Outputs& outputs)
{
  const Piece& piece = attractor.piece;
  const auto loops = piece.processes->joinOnAll(std::exchange(this->Loops, {}));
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
    const Loop& loop = loops[k];
    const Range all{nextMultiple(loop.FirstSample, step) / step,
                    nextMultiple(loop.EndSample, step) / step};
    const bool drawable =
        all.end <= piece.size && (step == 1 || all.size() >= fewestPoints * loop.Period);
    const Range here = all.within(piece.own);
    for (Index i = here.begin; drawable && i < here.end; ++i)
    {
      const double* xyz = points->GetPoint(i - piece.held.begin);
      mine.push_back({xyz[0], xyz[1], xyz[2], static_cast<Index>(k), loop.Section, loop.Period});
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
  addLines(writeMarks(marks, outputs[1]), lines);
}
