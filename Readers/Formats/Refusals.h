#pragma once

#include "Formats/FileStart.h"

namespace ordinal
{

/// Throws, saying how to export it, when a file is of a format that is known and not read.
void refuseKnownFormat(const FileStart& start);

} // namespace ordinal
