#include "Bridge/FieldArrays.h"

#include "ArrayNames.h"
#include "Bridge/Arrays.h"
#include "Bridge/Geometry.h"
#include "Bridge/MeshValues.h"
#include "Bridge/Stakes.h"

#include <vtkBoundingBox.h>
#include <vtkCell.h>
#include <vtkCellData.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>

namespace ordinal
{
namespace
{

void addArrays(const std::vector<Place>& places, vtkDataSetAttributes* to)
{
  addColumn<vtkDoubleArray>(to, names::permutationEntropy, places, &Place::entropy);
  addColumn<vtkDoubleArray>(to, names::statisticalComplexity, places, &Place::complexity);
  addColumn<vtkDoubleArray>(to, names::meanReturnTime, places, &Place::meanReturnTime);
  addColumn<vtkDoubleArray>(to, names::scatter, places, &Place::scatter);
  // Slice drops arrays of vtkIdType.
  addColumn<vtkIntArray>(to, names::period, places, &Place::period);
  addColumn<vtkDoubleArray>(to, "Amplitude", places, &Place::amplitude);
  addColumn<vtkIntArray>(to, names::returns, places, &Place::returns);
  addColumn<vtkIntArray>(to, "Windows", places, &Place::windows);
  addColumn<vtkIntArray>(to, names::behaviour, static_cast<Index>(places.size()),
                         [&](Index k) { return codeOf(places[k].behaviour); });
  addColumn<vtkDoubleArray>(to, "SettledAmplitude", places, &Place::settledAmplitude);
  to->SetActiveScalars(names::permutationEntropy);
}

bool hasSolidCells(const Patch& patch)
{
  const vtkIdType cells = patch.data->GetNumberOfCells();
  return cells > 0 && (patch.data->GetCell(0)->GetCellDimension() == 3 ||
                       patch.data->GetCell(cells / 2)->GetCellDimension() == 3);
}

/// Of the places that move by a fair share of the largest `range`, or else of all.
std::array<double, 6> movingBoundsOf(const std::vector<Patch>& patches,
                                     const std::vector<std::vector<Place>>& places, double range,
                                     const Processes& processes)
{
  constexpr double fair = 0.1;
  std::array<vtkBoundingBox, 2> boxes;
  auto& [moving, whole] = boxes;
  for (std::size_t k = 0; k < patches.size(); ++k)
  {
    whole.AddBounds(patches[k].data->GetBounds());
    for (Index i = 0; i < static_cast<Index>(places[k].size()); ++i)
    {
      if (places[k][i].behaviour != Behaviour::Steady &&
          places[k][i].settledAmplitude > fair * range)
      {
        moving.AddPoint(patches[k].positionOf(i).data());
      }
    }
  }
  std::array<double, 6> bounds{};
  for (vtkBoundingBox& box : boxes)
  {
    box.GetBounds(bounds.data());
    for (const auto& other : processes.each(bounds))
    {
      box.AddBox(vtkBoundingBox(other.data()));
    }
  }
  (moving.IsValid() ? moving : whole).GetBounds(bounds.data());
  return bounds;
}

/// A process's best place.
struct Nominee
{
  std::tuple<int, double> demerit() const { return {rank, score}; }

  /// Equal places go by their position, which does not depend on how the mesh is split.
  bool operator<(const Nominee& other) const
  {
    return std::pair(demerit(), position) < std::pair(other.demerit(), other.position);
  }

  int rank = 0;
  double score = 0;
  Position position{};
  Place place;
};

} // namespace

void writeField(vtkDataObject* mesh, const std::vector<Patch>& patches,
                const std::vector<std::vector<Place>>& places, vtkDataObject* output)
{
  copyMesh(mesh, output);
  const std::vector<Patch> copies = counterpartsOf(patches, output);
  for (std::size_t k = 0; k < copies.size(); ++k)
  {
    addArrays(places[k], copies[k].arrays());
  }
}

FieldSurvey surveyOf(const std::vector<Patch>& patches,
                     const std::vector<std::vector<Place>>& places, const Surroundings& around,
                     const Processes& processes)
{
  FieldSurvey survey;
  survey.isSolid = processes.any(std::any_of(patches.begin(), patches.end(), hasSolidCells));
  survey.moving = movingBoundsOf(patches, places, around.range, processes);
  Census own;
  const std::vector<bool> isCounted = countedAmong(patches, processes);
  auto counts = isCounted.begin();
  for (const std::vector<Place>& some : places)
  {
    for (const Place& place : some)
    {
      own.add(*counts++ ? place : Place());
    }
  }
  for (const Census& one : processes.each(own))
  {
    survey.census.add(one);
  }

  const ProbeChoice choice(survey.census, around);
  std::vector<Nominee> best;
  counts = isCounted.begin();
  for (std::size_t k = 0; k < patches.size(); ++k)
  {
    for (Index i = 0; i < static_cast<Index>(places[k].size()); ++i)
    {
      const auto demerit = choice.demeritOf(places[k][i]);
      if (*counts++ && demerit && (best.empty() || *demerit <= best[0].demerit()))
      {
        const Nominee here{std::get<0>(*demerit), std::get<1>(*demerit), patches[k].positionOf(i),
                           places[k][i]};
        best = {best.empty() ? here : std::min(here, best[0])};
      }
    }
  }
  best = processes.joinOnAll(best);
  if (const auto first = std::min_element(best.begin(), best.end()); first != best.end())
  {
    survey.best = first->place;
    survey.position = first->position;
  }
  return survey;
}

void writeBestPlace(const FieldSurvey& survey, vtkDataObject* polyData)
{
  auto* output = vtkPolyData::SafeDownCast(polyData);
  std::copy(survey.position.begin(), survey.position.end(), addPoints(output, 1).begin());
  addVertices(output, std::array{Range{0, 1}});
  addArrays({survey.best}, output->GetPointData());
}

} // namespace ordinal
