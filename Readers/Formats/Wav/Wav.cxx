#include "Formats/Wav/Wav.h"

#include "Plain/Error.h"
#include "Plain/Piece.h"

#include <sndfile.h>

namespace ordinal
{
namespace
{

/// The next `size` bytes as an unsigned integer; 0 at the end of the file.
std::uint64_t numberIn(std::istream& input, int size, bool bigEndian)
{
  std::uint64_t number = 0;
  for (int k = 0; k < size; ++k)
  {
    number |= std::uint64_t{static_cast<unsigned char>(input.get())}
              << 8 * (bigEndian ? size - 1 - k : k);
  }
  return input ? number : 0;
}

/// A recorder that streams cannot know the size. It writes about the largest that there is, signed
/// or unsigned, less its header or rounded to a block.
bool isPlaceholder(std::uint64_t size)
{
  constexpr std::uint64_t within = 1 << 13;
  const auto isJustBelow = [&](std::uint64_t limit)
  { return size <= limit && limit - size <= within; };
  return isJustBelow(std::uint64_t{1} << 31) || isJustBelow(std::uint64_t{1} << 32);
}

/// The file as libsndfile is to see it: with the largest size there is in the place of a missing
/// one.
struct Mended
{
  std::istream& input;
  Index bytes;
  std::optional<Index> sizeAt;
  Index at = 0;

  static Mended& of(void* data) { return *static_cast<Mended*>(data); }

  static sf_count_t seek(sf_count_t offset, int from, void* data)
  {
    Mended& file = of(data);
    const Index origin = from == SEEK_SET ? 0 : from == SEEK_CUR ? file.at : file.bytes;
    file.at = origin + std::clamp<Index>(offset, -origin, file.bytes - origin);
    return file.at;
  }

  static sf_count_t read(void* to, sf_count_t count, void* data)
  {
    Mended& file = of(data);
    char* const letters = static_cast<char*>(to);
    file.input.clear();
    const Range got{file.at, file.at + file.input.seekg(file.at).read(letters, count).gcount()};
    const Range size = file.sizeAt ? got.within({*file.sizeAt, *file.sizeAt + 4}) : Range();
    for (Index k = size.begin; k < size.end; ++k)
    {
      letters[k - got.begin] = '\xFF';
    }
    file.at = got.end;
    return got.size();
  }
};

/// Whether another chunk starts here, rather than sound.
bool isChunk(std::istream& input, Index left, bool bigEndian)
{
  std::string name(4, 0);
  input.read(name.data(), 4);
  return std::all_of(name.begin(), name.end(),
                     [](char letter) { return letter >= ' ' && letter <= 'z'; }) &&
         static_cast<Index>(numberIn(input, 4, bigEndian)) <= left - 8;
}

} // namespace

std::optional<Index> checkWavSize(std::istream& input, Index bytes)
{
  std::string name(4, ' ');
  input.read(name.data(), 4);
  const bool bigEndian = name == "RIFX";
  std::optional<std::uint64_t> longSize; // RF64 gives the size of the sound in a chunk of its own.
  for (Index at = 12; at + 8 <= bytes && input.seekg(at).read(name.data(), 4);)
  {
    const std::uint64_t size = numberIn(input, 4, bigEndian);
    at += 8;
    if (name == "ds64")
    {
      longSize = numberIn(input.seekg(at + 8), 8, false);
    }
    if (name == "data")
    {
      const std::uint64_t promised = longSize.value_or(size);
      if (promised > static_cast<std::uint64_t>(bytes - at) && !isPlaceholder(promised))
      {
        throw Error("The header promises ", promised, " bytes of sound, and the file holds ",
                    bytes - at, ". Use a complete copy.");
      }
      const bool isMissing =
          !longSize && size == 0 && at < bytes && !isChunk(input, bytes - at, bigEndian);
      return isMissing ? std::optional(at - 4) : std::nullopt;
    }
    at += static_cast<Index>(size + size % 2);
  }
  return std::nullopt;
}

Table readWav(std::istream& input, Index bytes, const Processes& processes, const Work& work)
{
  Mended mended{input, bytes, checkWavSize(input, bytes)};
  SF_VIRTUAL_IO access{[](void* data) -> sf_count_t { return Mended::of(data).bytes; },
                       Mended::seek, Mended::read, nullptr,
                       [](void* data) -> sf_count_t { return Mended::of(data).at; }};
  SF_INFO info{};
  const std::unique_ptr<SNDFILE, decltype(&sf_close)> file(
      sf_open_virtual(&access, SFM_READ, &info, &mended), sf_close);
  if (!file)
  {
    throw Error("The file is no valid WAV file (", sf_strerror(nullptr), "). Use an intact copy.");
  }
  if (info.frames <= 0)
  {
    throw Error("The WAV file has no samples. Check that the recording was finished.");
  }
  requireRoom(static_cast<double>(info.frames) / processes.count(), info.channels);
  const Range mine = shareOf(info.frames, processes.index(), processes.count());

  Table table;
  table.firstRow = mine.begin;
  table.steps.push_back({1.0 / info.samplerate, true, "the header"});
  for (int channel = 0; channel < info.channels; ++channel)
  {
    table.columns.push_back({{}, Numbers(mine.size()), {}, {}, 0});
  }
  const bool placed = mine.begin == 0 || sf_seek(file.get(), mine.begin, SEEK_SET) == mine.begin;
  std::vector<double> frames;
  const auto readChunk = [&](int, Range chunk)
  {
    frames.resize(chunk.size() * info.channels);
    if (!placed || sf_readf_double(file.get(), frames.data(), chunk.size()) != chunk.size())
    {
      throw Error("The WAV file ends before its header says. Use a complete copy.");
    }
    for (int channel = 0; channel < info.channels; ++channel)
    {
      double* values = table.columns[channel].numbers.data() + (chunk.begin - mine.begin);
      for (Index k = 0; k < chunk.size(); ++k)
      {
        values[k] = frames[k * info.channels + channel];
      }
    }
  };
  Work{1, work.progress}.forEachChunk(mine, Work::chunk, readChunk);
  table.detected.push_back(text("WAV at ", info.samplerate, " Hz, with a full scale of 1"));
  return table;
}

} // namespace ordinal
