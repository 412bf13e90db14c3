#include "Formats/Edf/EdfHeader.h"

#include "Formats/Cells/Fields.h"

#include <charconv>

namespace ordinal
{
namespace
{

constexpr Index blockSize = 256;

Index integerAt(const std::string& header, Index at, Index width)
{
  const std::string_view digits = trimmed(std::string_view(header).substr(at, width));
  int value = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return value;
}

} // namespace

Index edfHeaderSize(const std::string& start)
{
  const Index signals = start.size() < blockSize ? 0 : integerAt(start, 252, 4);
  return signals > 0 ? (signals + 1) * blockSize : 0;
}

std::string tidiedEdfHeader(std::string header, Index bytes)
{
  const Index size = edfHeaderSize(header);
  if (size == 0 || size != static_cast<Index>(header.size()))
  {
    return header;
  }
  const Index signals = size / blockSize - 1;
  const auto put = [&](Index at, Index width, std::string field)
  {
    field.resize(width, ' ');
    header.replace(at, width, field);
  };
  const auto alignNumber = [&](Index at, Index width)
  {
    std::string number(trimmed(std::string_view(header).substr(at, width)));
    std::replace(number.begin(), number.end(), ',', '.');
    put(at, width, number);
  };
  std::replace(header.begin(), header.end(), '\0', ' ');
  std::replace(header.begin(), header.end(), '\xB5', 'u');
  std::replace_if(
      header.begin() + 1, header.end(), [](unsigned char c) { return c < ' ' || c > '~'; }, '?');
  put(8, 80, "X X X X");
  put(88, 80, "Startdate X X X X");
  put(168, 16, "01.01.8500.00.00");
  for (const Index at : {184, 236, 244})
  {
    alignNumber(at, 8);
  }
  alignNumber(252, 4);

  // After the labels, transducers and units come four limits, the filters, and samples a record.
  Index samples = 0;
  for (Index k = 0; k < signals; ++k)
  {
    for (const Index before : {104, 112, 120, 128, 216})
    {
      alignNumber(blockSize + before * signals + 8 * k, 8);
    }
    samples += integerAt(header, blockSize + 216 * signals + 8 * k, 8);
  }
  if (integerAt(header, 236, 8) == -1 && samples > 0)
  {
    put(236, 8, std::to_string((bytes - size) / (samples * (header[0] == '0' ? 2 : 3))));
  }
  return header;
}

} // namespace ordinal
