#pragma once

#include "Core/Signal/Samples.h"

#include <vector>

namespace ordinal
{

/// A sample that is wrong or lost, and the value that its neighbours give it.
struct Repair
{
  Index sample;
  double value;
};

/// The samples that lie over `least` from their neighbours' curve, where that curve runs on
/// smoothly as if they were not there. A sharp peak of the signal bends its neighbours too. They
/// are in order, and the same on all processes.
std::vector<Repair> findSpikes(const Samples& x, double least);

} // namespace ordinal
