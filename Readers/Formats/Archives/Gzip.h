#pragma once

#include "Plain/Span.h"

#include <istream>
#include <string>

namespace ordinal
{

/// The content of a gzip file of `bytes` bytes, with all its members. Its size is measured first,
/// since the file's own word for it cannot be trusted.
std::string gunzip(std::istream& input, Index bytes);

} // namespace ordinal
