#pragma once

#include "Core/Ranks.h"
#include "Core/Work.h"
#include "Formats/Options.h"
#include "Formats/Table.h"

namespace ordinal
{

/// Reads a file of any format, known by its content. Of .npy and WAV each process gets its piece;
/// of the others the first gets all, and the rest an empty table.
Table readRecording(const std::string& path, const ReadOptions& options, const Ranks& ranks,
                    const Work& work);

} // namespace ordinal
