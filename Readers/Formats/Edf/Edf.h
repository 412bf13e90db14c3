#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Work.h"

namespace ordinal
{

/// Reads the signals of one rate from an EDF, EDF+ or BDF file, in physical units.
Table readEdf(const std::string& path, const ReadOptions& options, const Work& work);

} // namespace ordinal
