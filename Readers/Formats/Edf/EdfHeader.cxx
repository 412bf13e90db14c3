#include "Formats/Edf/EdfHeader.h"

#include "Formats/Cells/Encoding.h"
#include "Formats/Cells/Fields.h"
#include "Plain/Error.h"

#include <charconv>
#include <cmath>

namespace ordinal
{
namespace
{

constexpr Index blockSize = 256;

std::string blockOf(std::istream& input, Index size)
{
  std::string block(size, ' ');
  if (!input.read(block.data(), size))
  {
    throw Error("The EDF or BDF file ends within its header. Use a complete copy.");
  }
  std::replace(block.begin(), block.end(), '\0', ' ');
  return block;
}

Index countIn(const std::string& field, Index least, const char* what)
{
  const double count = edfNumberIn(field);
  if (!(count >= static_cast<double>(least) && count < 1e8 && count == std::floor(count)))
  {
    throw Error("The EDF or BDF header gives \"", asUtf8(trimmed(field)), "\" as the number of ",
                what, ". Use an intact copy, or repair its header.");
  }
  return static_cast<Index>(count);
}

/// The format allows only ASCII, in which micro is written u.
std::string wordsIn(std::string field)
{
  std::replace(field.begin(), field.end(), '\xB5', 'u');
  return asUtf8(trimmed(field));
}

} // namespace

double edfNumberIn(std::string field)
{
  std::replace(field.begin(), field.end(), ',', '.');
  const std::size_t first = std::min(field.find_first_not_of(" +"), field.size());
  double value = missing;
  std::from_chars(field.data() + first, field.data() + field.size(), value);
  return std::isfinite(value) ? value : missing;
}

EdfHeader readEdfHeader(std::istream& input)
{
  const std::string start = blockOf(input, blockSize);
  const Index count = countIn(start.substr(252, 4), 1, "signals");
  const std::string rest = blockOf(input, count * blockSize);
  EdfHeader header;
  header.sampleBytes = start[0] == '\xFF' ? 3 : 2;
  header.dataOffset = (count + 1) * blockSize;
  header.records = countIn(start.substr(236, 8), -1, "records");
  header.duration = edfNumberIn(start.substr(244, 8));
  header.mayHaveGaps = start.compare(193, 4, "DF+D") == 0;
  for (Index k = 0; k < count; ++k)
  {
    // Each field is given for all signals in turn. `before` is the width of the earlier fields.
    const auto field = [&](Index before, Index width = 8)
    { return rest.substr(before * count + k * width, width); };
    EdfSignal signal{wordsIn(field(0, 16)), wordsIn(field(96)),
                     countIn(field(216), 0, "samples in a record"), header.recordBytes};
    const double physicalLow = edfNumberIn(field(104));
    const double digitalLow = edfNumberIn(field(120));
    const double step =
        (edfNumberIn(field(112)) - physicalLow) / (edfNumberIn(field(128)) - digitalLow);
    if (std::isnormal(step))
    {
      signal.step = step;
      signal.zero = physicalLow - step * digitalLow;
    }
    header.recordBytes += signal.samples * header.sampleBytes;
    header.signals.push_back(std::move(signal));
  }
  return header;
}

} // namespace ordinal
