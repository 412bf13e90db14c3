#pragma once

#include "Bridge/Mesh.h"
#include "Core/Field/Probe.h"

namespace ordinal
{

/// Gives `output` the mesh without its arrays, which are of one step, and with those of the places.
void writeField(vtkDataObject* mesh, const std::vector<Patch>& patches,
                const std::vector<std::vector<Place>>& places, vtkDataObject* output);

/// What stands out in a field, over all processes.
struct FieldSurvey
{
  Census census;
  Place best; ///< See ProbeChoice. It has no returns where no probe is advised.
  Position position{};
  std::array<double, 6> moving{}; ///< The bounds of the part that moves, or else of all.
  bool isSolid = false;           ///< Whether it has cells of three dimensions.
};

FieldSurvey surveyOf(const std::vector<Patch>& patches,
                     const std::vector<std::vector<Place>>& places, const Surroundings& around,
                     const Processes& processes);

/// Gives a vtkPolyData a vertex at the best place, with its values.
void writeBestPlace(const FieldSurvey& survey, vtkDataObject* polyData);

} // namespace ordinal
