#pragma once

#include "Plain/Span.h"

#include <istream>

namespace ordinal
{

/// Structs and cells may be nested this deep.
constexpr int deepestNesting = 32;

/// Throws unless every element of a version 5 MAT file lies within its parent and holds as much as
/// its dimensions promise. matio trusts both: it pads short data with zeros, allocates what is
/// claimed, and recurses without a limit. Other versions pass unchecked.
void checkMatStructure(std::istream& input, Index bytes);

} // namespace ordinal
