#pragma once

#include "Core/Network/PatternCounts.h"

#include <memory>

class vtkDataObject;

namespace ordinal
{

/// Leaves the list with a ranked series. The filters downstream then share it, and the transitions
/// once one of them has counted those.
void keepCounts(vtkDataObject* series, PartitionList list);

/// The counts kept with `series`; null when there are none, or its arrays have since been changed.
std::shared_ptr<PatternCounts> keptCounts(vtkDataObject* series);

} // namespace ordinal
