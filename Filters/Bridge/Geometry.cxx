#include "Bridge/Geometry.h"

#include "Bridge/Arrays.h"

#include <vtkCellArray.h>
#include <vtkDoubleArray.h>
#include <vtkNew.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>

#include <new>
#include <numeric>

namespace ordinal
{

Span<double> addPoints(vtkPolyData* data, Index count)
{
  vtkNew<vtkDoubleArray> coordinates;
  coordinates->SetNumberOfComponents(3);
  if (count > 0 && !coordinates->SetNumberOfValues(3 * count))
  {
    throw std::bad_alloc();
  }
  preferHugePages(coordinates->GetPointer(0), 3 * count * sizeof(double));
  vtkNew<vtkPoints> points;
  points->SetData(coordinates);
  data->SetPoints(points);
  return {coordinates->GetPointer(0), 3 * count};
}

void addVertices(vtkPolyData* data, Span<const Range> runs)
{
  const Index count = std::accumulate(runs.begin(), runs.end(), Index{0},
                                      [](Index sum, Range run) { return sum + run.size(); });
  vtkNew<vtkFieldData> lists;
  const auto offsets = addArray<vtkIdTypeArray>(lists, "Offsets", count + 1);
  const auto points = addArray<vtkIdTypeArray>(lists, "Points", count);
  std::iota(offsets.begin(), offsets.end(), 0);
  auto* next = points.begin();
  for (const Range run : runs)
  {
    std::iota(next, next + run.size(), run.begin);
    next += run.size();
  }
  vtkNew<vtkCellArray> vertices;
  vertices->SetData(vtkIdTypeArray::SafeDownCast(lists->GetArray(0)),
                    vtkIdTypeArray::SafeDownCast(lists->GetArray(1)));
  data->SetVerts(vertices);
}

void addLines(vtkPolyData* data, Span<const Range> runs)
{
  vtkNew<vtkCellArray> vertices;
  vtkNew<vtkCellArray> lines;
  for (const Range run : runs)
  {
    if (run.size() == 0)
    {
      continue;
    }
    vtkCellArray* cells = run.size() == 1 ? vertices.Get() : lines.Get();
    cells->InsertNextCell(static_cast<int>(run.size()));
    for (Index i = run.begin; i < run.end; ++i)
    {
      cells->InsertCellPoint(i);
    }
  }
  data->SetVerts(vertices);
  data->SetLines(lines);
}

} // namespace ordinal
