#pragma once

#include "Formats/Table.h"
#include "Plain/Processes.h"
#include "Plain/Work.h"

namespace ordinal
{

/// Reads this process's piece of a sound file, a column a channel, with a full scale of 1.
Table readWav(const std::string& path, const Processes& processes, const Work& work);

} // namespace ordinal
