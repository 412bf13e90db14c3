// The checks that run before matio and libsndfile see a file.

#include "Formats/Mat/MatCheck.h"
#include "Formats/Wav/Wav.h"
#include "Plain/Error.h"

using namespace ordinal;

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
  using Check = std::function<void(std::istream&, Index)>;
  for (const Check& check : {Check(checkMatStructure), Check(checkWavSize)})
  {
    try
    {
      std::istringstream input({data, size});
      check(input, static_cast<Index>(size));
    }
    catch (const Error&)
    {
    }
  }
  return 0;
}
