#pragma once

#include "Core/Ranks.h"
#include "Core/Work.h"
#include "Formats/Table.h"

namespace ordinal
{

/// Reads this process's piece of a sound file, a column a channel, with a full scale of 1.
Table readWav(const std::string& path, const Ranks& ranks, const Work& work);

} // namespace ordinal
