#pragma once

#include "Plain/Span.h"

#include <string>

namespace ordinal
{

/// The size of a whole EDF or BDF header, from its first 256 bytes; 0 when they do not tell.
Index edfHeaderSize(const std::string& start);

/// The same header as EDFlib's strict reading demands it, for a file of `bytes` bytes. Recorders
/// align numbers to the right, write a micro sign, leave the count of records at -1, or fill in the
/// patient and the date freely. Nothing that bears on a sample's value is changed.
std::string tidiedEdfHeader(std::string header, Index bytes);

} // namespace ordinal
