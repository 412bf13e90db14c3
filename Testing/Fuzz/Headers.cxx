// The checks that run before matio and libsndfile see a file.

#include "Formats/Mat/MatCheck.h"
#include "Formats/Wav/Wav.h"
#include "Fuzz/Seeds.h"
#include "Plain/Error.h"
#include "Support/Fixtures/Samples.h"

using namespace ordinal;

std::vector<std::string> seeds()
{
  std::vector<std::string> all = fixtures::samplesOf("MATLAB");
  for (const std::string& sound : fixtures::samplesOf("WAV"))
  {
    all.push_back(sound);
  }
  return all;
}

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
