#pragma once

#include "Support/Fixtures/Bytes.h"

namespace ordinal::fixtures
{

struct EdfSignal
{
  std::string name;
  int samples = 0; ///< In a record of half a second.
};

/// Sample k of each signal is stored as k, and stands for k / 2 µV.
std::string edf(const std::vector<EdfSignal>& signals, int records = 2, bool isBdf = false);

/// 16 bits at 8000 Hz. The header promises `size` bytes of sound, and has the chunks `before`.
std::string wav(Index size, const std::string& sound, const std::string& before = {},
                int channels = 1);

/// The form of WAV for long files, which gives its sizes in a chunk of their own.
std::string rf64(Index size, const std::string& sound);

/// A plot of a SPICE raw file, with an axis, v(a) and v(b).
struct SpicePlot
{
  int points = 20;
  const char* flags = "real";
  const char* axis = "time";
  bool isLtspice = false; ///< Its text is in UTF-16, and its time has an offset of 1.

  std::string asText(const std::string& lines) const;
  std::string asBinary(const std::string& body) const;
};

std::string spiceLines(const Values& time, const Values& a, const Values& b);

/// The start of a LabVIEW measurement file.
std::string lvmHeader();

/// One of its segments, of two channels. `tags` and `names` have commas where the file has tabs.
std::string lvmSegment(const std::string& tags, const char* names,
                       std::initializer_list<Cells> columns);

} // namespace ordinal::fixtures
