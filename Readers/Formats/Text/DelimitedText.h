#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"

#include <functional>
#include <istream>

namespace ordinal
{

/// Reads a table of text, judging its layout by its first lines. Throws, naming the line, when a
/// row has the wrong number of fields or text among numbers. `progress` is told the bytes read.
Table readDelimitedText(std::istream& input, const ReadOptions& options,
                        const std::function<void(double)>& progress = {});

} // namespace ordinal
