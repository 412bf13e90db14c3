#include "Formats/Wav.h"

#include "Plain/Error.h"
#include "Plain/Piece.h"

#include <sndfile.h>

#include <regex>

namespace ordinal
{
namespace
{

/// libsndfile reads what there is of a file that was cut short, and says so only in its log.
void requireComplete(SNDFILE* file)
{
  char log[4096] = {};
  sf_command(file, SFC_GET_LOG_INFO, log, sizeof log - 1);
  std::cmatch sizes;
  // A recorder that streams cannot know the size, and writes the largest there is.
  if (std::regex_search(log, sizes, std::regex(R"(\ndata : (\d+) \(should be (\d+)\))")) &&
      sizes[1] != "4294967295" && sizes[1] != "2147483647")
  {
    throw Error("The header promises ", sizes[1], " bytes of sound, and the file holds ", sizes[2],
                ". Use a complete copy.");
  }
}

} // namespace

Table readWav(const std::string& path, const Processes& processes, const Work& work)
{
  SF_INFO info{};
  const std::unique_ptr<SNDFILE, decltype(&sf_close)> file(sf_open(path.c_str(), SFM_READ, &info),
                                                           sf_close);
  if (!file)
  {
    throw Error("The file is no valid WAV file (", sf_strerror(nullptr), "). Use an intact copy.");
  }
  requireComplete(file.get());
  if (info.frames <= 0)
  {
    throw Error("The WAV file has no samples. Check that the recording was finished.");
  }
  requireRoom(static_cast<double>(info.frames) / processes.count(), info.channels);
  const Range mine = shareOf(info.frames, processes.index(), processes.count());

  Table table;
  table.firstRow = mine.begin;
  table.timeStep = 1.0 / info.samplerate;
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
