#pragma once

#include <istream>
#include <string>
#include <string_view>

namespace ordinal
{

/// What a format is recognised by.
struct FileStart
{
  std::string bytes;     ///< The first 4096, padded with line breaks.
  std::string extension; ///< In lower case.

  bool has(std::size_t at, std::string_view mark) const
  {
    return bytes.compare(at, mark.size(), mark) == 0;
  }
};

/// Leaves `input` at its first byte.
FileStart startOf(std::istream& input, std::string extension = {});

} // namespace ordinal
