#pragma once

#include "Core/Pattern.h"
#include "Core/ReturnMap.h"

#include <vector>

class vtkDataObject;

namespace ordinal
{

struct Partitioned;

/// One section of a return map.
struct Section
{
  PartitionId id = 0;
  int rank = 0; ///< 0, like the level, when the partitions are not ranked.
  int level = 0;
  Range returns; ///< Its part of the list of returns.
};

/// The return maps of some sections.
struct ReturnMaps
{
  std::vector<Section> sections;
  std::vector<Return> returns;
  bool ranked = false;
};

/// Fills the polydata `output` with a vertex for each return.
void writeReturns(const ReturnMaps& maps, vtkDataObject* output);

/// Fills the table `output` with a row for each section.
void writeSections(const ReturnMaps& maps, const Partitioned& parts, vtkDataObject* output);

} // namespace ordinal
