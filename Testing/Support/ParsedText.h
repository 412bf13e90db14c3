#pragma once

#include "Formats/Finishing.h"
#include "Formats/Text/DelimitedText.h"

#include <sstream>

namespace ordinal
{

/// The finished table of some text.
inline Table parseDelimitedText(std::string_view content, const ReadOptions& options)
{
  std::istringstream input{std::string(content)};
  Table table = readDelimitedText(input, options);
  finish(table, options, Processes());
  return table;
}

} // namespace ordinal
