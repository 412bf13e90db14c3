#include "Formats/Mat/MatCheck.h"

#include "Plain/Error.h"

#include <zlib.h>

#include <array>

namespace ordinal
{
namespace
{

[[noreturn]] void refuse()
{
  throw Error("The MAT file is cut short or damaged: it does not hold what its headers promise. "
              "Use an intact copy.");
}

/// The bytes of one variable, inflated if they are compressed.
class VariableBytes
{
public:
  VariableBytes(std::istream& input, Index bytes, bool compressed, bool bigEndian)
      : input_(input), left_(bytes), compressed_(compressed), bigEndian_(bigEndian)
  {
    inflateInit(&stream_);
  }
  ~VariableBytes() { inflateEnd(&stream_); }
  VariableBytes(const VariableBytes&) = delete;
  void operator=(const VariableBytes&) = delete;

  Index word()
  {
    unsigned char bytes[4] = {};
    read(bytes, 4);
    if (bigEndian_)
    {
      std::reverse(bytes, bytes + 4);
    }
    return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | Index{bytes[3]} << 24;
  }

  void skip(Index count)
  {
    for (; count > 0; count -= static_cast<Index>(unused_.size()))
    {
      read(unused_.data(), std::min<Index>(count, unused_.size()));
    }
  }

private:
  void fetch(unsigned char* to, Index count)
  {
    left_ -= count;
    if (count == 0 || left_ < 0 || !input_.read(reinterpret_cast<char*>(to), count))
    {
      refuse();
    }
  }

  void read(unsigned char* to, Index count)
  {
    if (!compressed_)
    {
      fetch(to, count);
      return;
    }
    stream_.next_out = to;
    stream_.avail_out = static_cast<uInt>(count);
    while (stream_.avail_out > 0)
    {
      if (stream_.avail_in == 0 && left_ > 0)
      {
        stream_.avail_in = static_cast<uInt>(std::min<Index>(left_, packed_.size()));
        stream_.next_in = packed_.data();
        fetch(packed_.data(), stream_.avail_in);
      }
      const int result = inflate(&stream_, Z_NO_FLUSH);
      if (result != Z_OK && !(result == Z_STREAM_END && stream_.avail_out == 0))
      {
        refuse();
      }
    }
  }

  std::istream& input_;
  Index left_;
  bool compressed_;
  bool bigEndian_;
  z_stream stream_{};
  std::array<unsigned char, 1 << 14> packed_{};
  std::array<unsigned char, 1 << 14> unused_{};
};

constexpr Index matrixType = 14;
constexpr Index compressedType = 15;

/// Checks the `size` bytes of a matrix: flags, dimensions, name, and then data or more matrices.
void checkMatrix(VariableBytes& in, Index size, int depth)
{
  constexpr Index cellClass = 1;
  constexpr Index structClass = 2;
  constexpr Index firstNumericClass = 6;
  constexpr Index lastNumericClass = 15;
  constexpr std::array<Index, 14> widths{0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8};
  if (depth > deepestNesting)
  {
    throw Error("The MAT file nests structs and cells over ", deepestNesting,
                " deep. Save the series on its own.");
  }
  Index kind = 0;
  double items = 1;
  double matrices = 0;
  Index nameLength = 1;
  double members = 1;
  int part = 0;
  for (; size >= 8; ++part)
  {
    // A small element has its size in the upper half of its type, and its data in the next word.
    const Index tag = in.word();
    const bool small = tag >> 16 != 0;
    const Index type = tag & 0xFFFF;
    const Index length = small ? tag >> 16 : in.word();
    Index unread = small ? 4 : std::min(nextMultiple(length, 8), size - 8);
    size -= small ? 8 : 8 + unread;
    if (length > unread)
    {
      refuse();
    }
    const auto word = [&] { return unread -= 4, in.word(); };
    const bool numeric = kind >= firstNumericClass && kind <= lastNumericClass;
    if (type == matrixType && part > 2)
    {
      checkMatrix(in, length, depth + 1);
      unread -= length;
      ++matrices;
    }
    else if (part == 0 && length >= 4)
    {
      kind = word() & 0xFF;
    }
    else if (part == 1 && kind <= lastNumericClass)
    {
      for (Index k = 0; k < length / 4; ++k)
      {
        items *= static_cast<double>(word());
      }
    }
    else if (part == 3 && kind == structClass && length >= 4)
    {
      nameLength = std::max<Index>(word(), 1);
    }
    else if (part == 4 && kind == structClass)
    {
      members = static_cast<double>(length) / static_cast<double>(nameLength);
    }
    else if (part >= 3 && numeric &&
             (type >= 14 ||
              items * static_cast<double>(widths[type]) != static_cast<double>(length)))
    {
      refuse();
    }
    in.skip(unread);
  }
  in.skip(size);
  const bool holdsMatrices = kind == cellClass || kind == structClass;
  if ((holdsMatrices && matrices != items * members) ||
      (kind >= firstNumericClass && kind <= lastNumericClass && part < 4 && items > 0))
  {
    refuse();
  }
}

} // namespace

void checkMatStructure(std::istream& input, Index bytes)
{
  constexpr Index headerBytes = 128;
  std::string header(headerBytes, ' ');
  input.read(header.data(), headerBytes);
  const bool bigEndian = header.compare(124, 4, "\1\0MI", 4) == 0;
  if (!bigEndian && header.compare(124, 4, "\0\1IM", 4) != 0)
  {
    return;
  }
  for (Index at = headerBytes; at < bytes;)
  {
    input.seekg(at);
    VariableBytes tag(input, bytes - at, false, bigEndian);
    const Index type = tag.word();
    const Index length = tag.word();
    at += 8 + length;
    if (at > bytes || (type != matrixType && type != compressedType))
    {
      refuse();
    }
    VariableBytes variable(input, length, type == compressedType, bigEndian);
    if (type == compressedType && variable.word() != matrixType)
    {
      refuse();
    }
    checkMatrix(variable, type == compressedType ? variable.word() : length, 0);
  }
}

} // namespace ordinal
