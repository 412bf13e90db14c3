#pragma once

#include "Core/Network/NetworkDrawing.h"

#include <functional>
#include <string>

class vtkPolyData;

namespace ordinal
{

/// Turns a drawing into polygons, with its nodes labelled by `labelOf`. Cells carry Part (0 for an
/// edge, 1 for a node, 2 for lettering), Label, Node (the node's id, or the edge's source), and
/// Count and Probability, which are NaN except on edges.
void writeDrawing(const NetworkDrawing& drawing,
                  const std::function<std::string(PartitionId)>& labelOf, vtkPolyData* picture);

} // namespace ordinal
