#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"
#include "Plain/Work.h"

#include <istream>

namespace ordinal
{

/// Reads the signals of one rate from an EDF, EDF+ or BDF file of `bytes` bytes, in physical units.
/// A sample beyond the header's digital range is scaled like any other.
Table readEdf(std::istream& input, Index bytes, const ReadOptions& options, const Work& work);

} // namespace ordinal
