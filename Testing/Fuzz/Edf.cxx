// Any bytes give an error, or no more values than there are bytes.

#include "Formats/Edf/Edf.h"
#include "Fuzz/Seeds.h"
#include "Plain/Error.h"
#include "Support/Fixtures/Samples.h"

using namespace ordinal;

std::vector<std::string> seeds()
{
  return fixtures::samplesOf("EDF");
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
  std::istringstream input({data, size});
  try
  {
    const Table table = readEdf(input, static_cast<Index>(size), {}, {});
    if (table.rows() * table.columns.size() > size)
    {
      std::abort();
    }
  }
  catch (const Error&)
  {
  }
  return 0;
}
