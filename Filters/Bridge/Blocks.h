#pragma once

#include "Plain/Processes.h"

#include <map>
#include <string>

class vtkDataObject;

namespace ordinal
{

/// The leaves of a composite that are not null, by flat index.
using Leaves = std::map<unsigned, vtkDataObject*>;
Leaves leavesOf(vtkDataObject* data);

struct Block
{
  vtkDataObject* data = nullptr; ///< Null where only other processes have it.
  std::string name;
  unsigned index = 0; ///< The flat one.
};

/// The leaves of a composite that any process has, in order.
std::vector<Block> blocksOnAny(vtkDataObject* data, const Processes& processes);

} // namespace ordinal
