#pragma once

#include "Bridge/Series.h"

#include <string>
#include <vector>

class vtkDataSetAttributes;

namespace ordinal
{

/// The names of the numeric arrays that are not a time, an index or a mask, and that the reader has
/// not listed as poor signals.
std::vector<std::string> possibleSignals(const Series& series, const std::string& timeArray);

/// The first of those. Throws when there is none.
std::string defaultSignal(const Series& series, const std::string& timeArray);

/// Whether the name is that of a time, an index, a mask or one of our own annotations.
bool isBookkeeping(const std::string& name);

/// Plot Data Over Time's statistics come with N, the number of points that they are taken over.
bool isPointCount(vtkDataSetAttributes* arrays, const std::string& name);

} // namespace ordinal
