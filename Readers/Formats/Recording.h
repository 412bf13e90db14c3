#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Processes.h"
#include "Plain/Work.h"

namespace ordinal
{

/// Reads a file of any format, known by its content. Each process gets its piece where the format
/// allows that; otherwise the first gets all, and the rest an empty table.
Table readRecording(const std::string& path, const ReadOptions& options, const Processes& processes,
                    const Work& work);

} // namespace ordinal
