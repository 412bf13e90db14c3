#include "Formats/FileStart.h"

#include "Plain/TimeUnits.h"

namespace ordinal
{

FileStart startOf(std::istream& input, std::string extension)
{
  FileStart start{std::string(4096, '\n'), lowerCase(std::move(extension))};
  input.read(start.bytes.data(), static_cast<std::streamsize>(start.bytes.size()));
  input.clear();
  input.seekg(0);
  return start;
}

} // namespace ordinal
