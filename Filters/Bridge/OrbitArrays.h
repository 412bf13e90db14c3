#pragma once

#include "Bridge/Series.h"
#include "Core/Orbits/Orbit.h"
#include "Core/Sections/Sections.h"

namespace ordinal
{

/// The stretch of data that follows an orbit best.
struct OrbitStretch
{
  PartitionId section;
  Index period;
  Range samples;
};

/// Fills the table `rows` and the polydata `onMap` with the orbits of each section of the maps.
std::vector<OrbitStretch> writeOrbits(const std::vector<Orbits>& found, const ReturnMaps& maps,
                                      vtkDataObject* rows, vtkDataObject* onMap);

/// Fills the polydata `output` with a closed line on the attractor for each stretch of any rank.
/// Called on all ranks.
void writeLoops(const std::vector<OrbitStretch>& stretches, const Series& attractor,
                vtkDataObject* output);

} // namespace ordinal
