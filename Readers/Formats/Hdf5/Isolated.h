#pragma once

#include "Formats/Table.h"

#include <functional>

namespace ordinal
{

/// Calls `read` in a child process and brings back its table of numbers. The HDF5 library can crash
/// or loop on a damaged file, which must not end ParaView. The file has `bytes` bytes.
Table readIsolated(const std::function<Table()>& read, Index bytes);

} // namespace ordinal
