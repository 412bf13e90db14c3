#pragma once

#include "Formats/Cells/Fields.h"
#include "Formats/Text/Lines.h"

namespace ordinal
{

/// The last lines with content among the first of a file: rows, rather than what stands above them.
std::vector<const Line*> typicalRows(const std::vector<Line>& start);

/// The dialect under which most of the rows' text is numbers and dates. Throws, naming the property
/// that settles it, when two give different numbers and nothing in the file decides.
Dialect chooseDialect(const std::vector<Line>& start, const ReadOptions& options);

} // namespace ordinal
