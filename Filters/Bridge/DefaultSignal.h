#pragma once

#include "Bridge/Series.h"

#include <string>

class vtkDataSetAttributes;

namespace ordinal
{

/// The name of the first numeric array that is not a time, an index or a mask, and that the reader
/// has not listed as a poor signal. Throws when there is none.
std::string defaultSignal(const Series& series, const std::string& timeArray);

/// Whether the name is that of a time, an index, a mask or one of our own annotations.
bool isBookkeeping(const std::string& name);

/// Plot Data Over Time's statistics come with N, the number of points that they are taken over.
bool isPointCount(vtkDataSetAttributes* arrays, const std::string& name);

} // namespace ordinal
