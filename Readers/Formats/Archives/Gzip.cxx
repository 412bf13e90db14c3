#include "Formats/Archives/Gzip.h"

#include "Formats/Archives/Unpacked.h"
#include "Plain/Error.h"

#include <functional>
#include <memory>
#include <vector>
#include <zlib.h>

namespace ordinal
{
namespace
{

void inflateAll(std::istream& input, const std::function<void(std::string_view)>& take)
{
  constexpr int gzipWindow = 16 + MAX_WBITS;
  constexpr uInt block = 1 << 18;
  z_stream stream{};
  if (inflateInit2(&stream, gzipWindow) != Z_OK)
  {
    throw std::bad_alloc();
  }
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
  std::vector<char> packed(block);
  std::vector<char> plain(block);
  input.clear();
  input.seekg(0);
  for (int result = Z_OK;;)
  {
    if (stream.avail_in == 0)
    {
      stream.avail_in = static_cast<uInt>(input.read(packed.data(), block).gcount());
      stream.next_in = reinterpret_cast<Bytef*>(packed.data());
    }
    // Another member may follow, or a tape's padding of zeros.
    if (result == Z_STREAM_END && (stream.avail_in == 0 || *stream.next_in == 0))
    {
      return;
    }
    if (result == Z_STREAM_END)
    {
      inflateReset(&stream);
    }
    stream.next_out = reinterpret_cast<Bytef*>(plain.data());
    stream.avail_out = block;
    result = inflate(&stream, Z_NO_FLUSH);
    if (result != Z_OK && result != Z_STREAM_END)
    {
      throw Error("The gzip file is cut short or damaged. Use an intact copy.");
    }
    take({plain.data(), block - stream.avail_out});
  }
}

} // namespace

std::string gunzip(std::istream& input, Index bytes)
{
  std::size_t size = 0;
  inflateAll(input,
             [&](std::string_view some)
             {
               size += some.size();
               requireUnpackable(static_cast<double>(size), static_cast<double>(bytes));
             });
  std::string content;
  content.reserve(size);
  inflateAll(input,
             [&](std::string_view some) { content += some.substr(0, size - content.size()); });
  return content;
}

} // namespace ordinal
