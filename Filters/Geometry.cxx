#include "Geometry.h"

#include <vtkCellArray.h>
#include <vtkDoubleArray.h>
#include <vtkNew.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>

#include <new>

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
  vtkNew<vtkPoints> points;
  points->SetData(coordinates);
  data->SetPoints(points);
  return {coordinates->GetPointer(0), 3 * count};
}

void addVertices(vtkPolyData* data)
{
  const vtkIdType count = data->GetNumberOfPoints();
  vtkNew<vtkCellArray> vertices;
  vertices->AllocateExact(count, count);
  for (vtkIdType i = 0; i < count; ++i)
  {
    vertices->InsertNextCell(1, &i);
  }
  data->SetVerts(vertices);
}

void addLines(vtkPolyData* data, Span<const Range> runs)
{
  vtkNew<vtkCellArray> vertices;
  vtkNew<vtkCellArray> lines;
  for (const Range run : runs)
  {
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
