// Any bytes give an error or a table whose columns have one length. The first two choose options.

#include "Fuzz/Seeds.h"
#include "Plain/Error.h"
#include "Support/Fixtures/Samples.h"
#include "Support/ParsedText.h"

using namespace ordinal;

std::vector<std::string> seeds()
{
  std::vector<std::string> all = fixtures::samplesOf("Text");
  for (std::string& seed : all)
  {
    seed.insert(0, 2, '\0');
  }
  return all;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
  if (size < 2)
  {
    return 0;
  }
  const auto first = static_cast<unsigned char>(data[0]);
  const auto second = static_cast<unsigned char>(data[1]);
  ReadOptions options;
  options.delimiter = static_cast<Delimiter>(first % 6);
  options.header = static_cast<Header>(first / 6 % 3);
  options.decimalMark = static_cast<DecimalMark>(second % 3);
  options.samplesAlong = static_cast<SamplesAlong>(second / 3 % 3);
  options.dateOrder = static_cast<DateOrder>(second / 9 % 3);
  try
  {
    const Table table = parseDelimitedText({data + 2, size - 2}, options);
    for (const Column& column : table.columns)
    {
      if (column.numbers.size() + static_cast<Index>(column.texts.size()) != table.rows())
      {
        std::abort();
      }
    }
  }
  catch (const Error&)
  {
  }
  return 0;
}
