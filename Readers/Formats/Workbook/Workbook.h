#pragma once

#include "Formats/Archives/Zip.h"
#include "Formats/Options.h"
#include "Formats/Table.h"

namespace ordinal
{

/// Reads a sheet of an .xlsx file as text is read: the sheet that Group names, or else the largest
/// that has rows of numbers.
Table readWorkbook(const Zip& archive, const ReadOptions& options);

} // namespace ordinal
