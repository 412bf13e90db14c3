// The checks that run before matio and EDFlib see a file.

#include "Formats/Edf/EdfHeader.h"
#include "Formats/Mat/MatCheck.h"
#include "Plain/Error.h"

using namespace ordinal;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
  const std::string content(data, size);
  const std::string header = content.substr(0, edfHeaderSize(content));
  if (tidiedEdfHeader(header, static_cast<Index>(size)).size() != header.size())
  {
    std::abort();
  }
  try
  {
    std::istringstream input(content);
    checkMatStructure(input, static_cast<Index>(size));
  }
  catch (const Error&)
  {
  }
  return 0;
}
