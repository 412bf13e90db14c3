#pragma once

#include "Formats/Options.h"
#include "Formats/Table.h"

#include <functional>
#include <istream>

namespace ordinal
{

/// Reads a table of text, judging its layout by its first lines. An odd cell or a cut line gets a
/// warning that names the line, and many broken rows an error. `progress` is told the bytes read.
Table readDelimitedText(std::istream& input, const ReadOptions& options,
                        const std::function<void(double)>& progress = {});

} // namespace ordinal
