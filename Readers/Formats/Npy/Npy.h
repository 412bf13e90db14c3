#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Processes.h"
#include "Plain/Work.h"

#include <istream>

namespace ordinal
{

/// Reads this process's piece of a vector, a matrix or a vector of records, of any real type, byte
/// order and layout. `input` holds `bytes` bytes.
Table readNpy(std::istream& input, Index bytes, const ReadOptions& options,
              const Processes& processes, const Work& work);

} // namespace ordinal
