#include "Formats/Npy/Npy.h"

#include "Formats/Columns/Groups.h"
#include "Formats/Npy/NpyHeader.h"
#include "Plain/Error.h"
#include "Plain/Piece.h"

#include <cmath>
#include <cstring>

namespace ordinal
{
namespace
{

struct Half
{
  std::uint16_t bits;

  explicit operator double() const
  {
    const int exponent = bits >> 10 & 31;
    const int fraction = bits & 1023;
    const double size = exponent == 31  ? (fraction == 0 ? HUGE_VAL : missing)
                        : exponent == 0 ? std::ldexp(fraction, -24)
                                        : std::ldexp(fraction + 1024, exponent - 25);
    return bits >> 15 ? -size : size;
  }
};

template <class Value>
void convertAs(const char* from, Index step, bool swap, Span<double> to)
{
  for (double& value : to)
  {
    char bytes[sizeof(Value)];
    std::memcpy(bytes, from, sizeof bytes);
    if (swap)
    {
      std::reverse(bytes, bytes + sizeof bytes);
    }
    Value raw;
    std::memcpy(&raw, bytes, sizeof raw);
    value = static_cast<double>(raw);
    from += step;
  }
}

void convert(const char* from, Index step, const NpyField& field, Span<double> to)
{
  const auto ofSize = [&](auto one, auto two, auto four, auto eight)
  {
    return field.bytes == 1   ? convertAs<decltype(one)>
           : field.bytes == 2 ? convertAs<decltype(two)>
           : field.bytes == 4 ? convertAs<decltype(four)>
           : field.bytes == 8 ? convertAs<decltype(eight)>
                              : convertAs<long double>;
  };
  const auto converter =
      field.kind == 'f' ? ofSize(Half(), Half(), float(), double())
      : field.kind == 'i'
          ? ofSize(std::int8_t(), std::int16_t(), std::int32_t(), std::int64_t())
          : ofSize(std::uint8_t(), std::uint16_t(), std::uint32_t(), std::uint64_t());
  converter(from + field.offset, step, field.bigEndian != (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__),
            to);
}

/// The rows and columns of the array, without its other axes, which must have a length of 1.
std::pair<Index, Index> matrixOf(const NpyHeader& header, Index bytes)
{
  std::vector<Index> sides;
  double items = 1;
  for (const Index side : header.shape)
  {
    items *= static_cast<double>(side);
    if (side != 1 || header.shape.size() == 2)
    {
      sides.push_back(side);
    }
  }
  if (!(items >= 1))
  {
    throw Error("The array is empty. Check that it is the right file.");
  }
  if (items * static_cast<double>(header.itemBytes) >
      static_cast<double>(bytes - header.dataOffset))
  {
    throw Error("The header promises ", rounded(items, 15), " values, and the file holds ",
                (bytes - header.dataOffset) / header.itemBytes, ". Use a complete copy.");
  }
  if (sides.size() > 2)
  {
    throw Error("The array has ", sides.size(), " dimensions. Save a vector or a matrix.");
  }
  sides.resize(2, 1);
  return {sides[0], sides[1]};
}

} // namespace

Table readNpy(std::istream& input, Index bytes, const ReadOptions& options,
              const Processes& processes, const Work& work)
{
  const NpyHeader header = readNpyHeader(input);
  const auto [rows, columns] = matrixOf(header, bytes);
  const bool alongRows = runsAlongRows(rows, columns, options.samplesAlong);
  const Index samples = alongRows ? columns : rows;
  const Index series = alongRows ? rows : columns;
  const auto fields = static_cast<Index>(header.fields.size());
  const Range mine = shareOf(samples, processes.index(), processes.count());
  requireRoom(static_cast<double>(mine.size()), static_cast<double>(series * fields));

  Table table;
  table.firstRow = mine.begin;
  for (Index k = 0; k < series * fields; ++k)
  {
    table.columns.push_back({header.fields[k % fields].name, Numbers(mine.size()), {}, {}, 0});
  }
  // Either each series lies in one run, or their samples take turns.
  const Index together = alongRows == header.fortranOrder ? series : 1;
  const Index step = together * header.itemBytes;
  std::string block;
  const auto readChunk = [&](int, Range chunk)
  {
    block.resize(chunk.size() * step);
    for (Index k = 0; k < series; ++k)
    {
      if (k % together == 0 &&
          !input.seekg(header.dataOffset + k * samples * header.itemBytes + chunk.begin * step)
               .read(block.data(), static_cast<std::streamsize>(block.size())))
      {
        throw Error("The file cannot be read to its end. Check that nothing is writing to it.");
      }
      for (Index field = 0; field < fields; ++field)
      {
        convert(block.data() + k % together * header.itemBytes, step, header.fields[field],
                Span<double>(table.columns[k * fields + field].numbers)
                    .subspan(chunk.begin - mine.begin, chunk.size()));
      }
    }
  };
  Work{1, work.progress}.forEachChunk(mine, (Index{1} << 19) / step + 1, readChunk);

  for (Index k = 0; k < series * fields; ++k)
  {
    const NpyField& field = header.fields[k % fields];
    const Numbers& values = table.columns[k].numbers;
    if (field.kind != 'f' && field.bytes == 8 &&
        std::any_of(values.begin(), values.end(), [](double x) { return std::abs(x) > 0x1p53; }))
    {
      table.warnings.emplace_back(
          "Integers above 2^53 were rounded to the nearest double, and some "
          "may now be equal. Subtract an offset before saving.");
    }
  }
  table.detected.push_back(text("NumPy array of ", rows, " by ", columns, "; each ",
                                alongRows ? "row" : "column", " is a series"));
  return table;
}

} // namespace ordinal
