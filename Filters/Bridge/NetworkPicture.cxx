#include "Bridge/NetworkPicture.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Plain/Error.h"

#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkPoints.h>
#include <vtkPolyData.h>
#include <vtkVectorText.h>

namespace ordinal
{
namespace
{

enum Part
{
  EdgePart,
  NodePart,
  Lettering
};

/// What the cells of one shape carry.
struct Tag
{
  int part;
  std::string label;
  PartitionId node;
  double count = missing;
  double probability = missing;
};

/// A long pattern is set in rows of four numbers, to fit its ring.
std::string inRows(const std::string& label)
{
  std::string rows;
  int commas = 0;
  for (const char letter : label)
  {
    rows += letter;
    rows += letter == ',' && ++commas % 4 == 0 ? "\n" : "";
  }
  return rows;
}

class Canvas
{
public:
  void addRibbon(const Ribbon& ribbon, const Tag& tag)
  {
    const vtkIdType first = points_->GetNumberOfPoints();
    for (const Point place : ribbon)
    {
      addPoint(place);
    }
    for (vtkIdType k = first; k + 2 < points_->GetNumberOfPoints(); ++k)
    {
      // Every other triangle of a strip is turned over.
      const vtkIdType odd = (k - first) % 2;
      triangles_->InsertNextCell({k + odd, k + 1 - odd, k + 2});
    }
    tags_.resize(triangles_->GetNumberOfCells(), tag);
  }

  /// Sets `words` in a box with a diagonal of `size` or less, centred on `place`, or beside it if
  /// `outward` is a direction.
  void addText(const std::string& words, Point place, Point outward, double size, const Tag& tag)
  {
    constexpr double tallest = 0.11;
    vtkNew<vtkVectorText> source;
    source->SetText(words.c_str());
    source->Update();
    vtkPolyData* letters = source->GetOutput();
    const double* box = letters->GetBounds();
    const Point extent(box[1] - box[0], box[3] - box[2]);
    const double scale = std::min(size / std::abs(extent), tallest);
    const Point centre(box[0] + extent.real() / 2, box[2] + extent.imag() / 2);
    place +=
        outward *
        (scale / 2 *
         (std::abs(outward.real()) * extent.real() + std::abs(outward.imag()) * extent.imag()));

    const vtkIdType first = points_->GetNumberOfPoints();
    for (vtkIdType k = 0; k < letters->GetNumberOfPoints(); ++k)
    {
      const double* point = letters->GetPoint(k);
      addPoint(place + scale * (Point(point[0], point[1]) - centre));
    }
    triangles_->Append(letters->GetPolys(), first);
    tags_.resize(triangles_->GetNumberOfCells(), tag);
  }

  void writeTo(vtkPolyData* picture) const
  {
    picture->SetPoints(points_);
    picture->SetPolys(triangles_);
    vtkCellData* cells = picture->GetCellData();
    addColumn<vtkDoubleArray>(cells, names::count, tags_, &Tag::count);
    addColumn<vtkDoubleArray>(cells, names::probability, tags_, &Tag::probability);
    addColumn<vtkIntArray>(cells, names::part, tags_, &Tag::part);
    addColumn<vtkIdTypeArray>(cells, names::node, tags_, &Tag::node);
    addColumn<vtkStringArray>(cells, names::label, tags_, &Tag::label);
    cells->SetActiveScalars(names::count);
  }

private:
  void addPoint(Point place) { points_->InsertNextPoint(place.real(), place.imag(), 0); }

  vtkNew<vtkPoints> points_;
  vtkNew<vtkCellArray> triangles_;
  std::vector<Tag> tags_;
};

} // namespace

void writeDrawing(const NetworkDrawing& drawing,
                  const std::function<std::string(PartitionId)>& labelOf, vtkPolyData* picture)
{
  // On more edges than this, their counts would hide them.
  constexpr std::size_t fewEdges = 12;
  Canvas canvas;
  for (const auto& arrow : drawing.arrows)
  {
    const Edge& edge = arrow.edge;
    const std::string label = labelOf(edge.source) + " to " + labelOf(edge.target);
    canvas.addRibbon(arrow.shape, {EdgePart, label, edge.source, static_cast<double>(edge.count),
                                   edge.probability});
    if (drawing.arrows.size() <= fewEdges)
    {
      canvas.addText(text(edge.count), arrow.beside, arrow.outward, 1,
                     {Lettering, label, edge.source});
    }
  }
  for (const auto& ring : drawing.rings)
  {
    const std::string label = labelOf(ring.node.id);
    canvas.addRibbon(ring.shape, {NodePart, label, ring.node.id});
    canvas.addText(inRows(label), ring.centre, 0, 1.5 * NetworkDrawing::nodeRadius,
                   {Lettering, label, ring.node.id});
  }
  canvas.writeTo(picture);
}

} // namespace ordinal
