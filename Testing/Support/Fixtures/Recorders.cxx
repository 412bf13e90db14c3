#include "Support/Fixtures/Recorders.h"

#include "Plain/Error.h"

namespace ordinal::fixtures
{
namespace
{

constexpr Index largestChunk = 0xFFFFFFFF;

std::string spiceText(const SpicePlot& plot, const std::string& rest)
{
  const std::string words =
      text("Title: a\nDate: today\nPlotname: Some Analysis\nFlags: ", plot.flags,
           "\nNo. Variables: 3\nNo. Points: ", plot.points, '\n',
           plot.isLtspice ? "Offset: 1.0\nCommand: LTspice XVII\n" : "", "Variables:\n\t0\t",
           plot.axis, '\t', plot.axis, "\n\t1\tv(a)\tvoltage\n\t2\tv(b)\tvoltage\n", rest);
  return plot.isLtspice ? encoded(words, "UTF-16LE") : words;
}

} // namespace

std::string edf(const std::vector<EdfSignal>& signals, int records, bool isBdf)
{
  const auto count = static_cast<int>(signals.size());
  std::string names;
  std::string samples;
  for (const EdfSignal& signal : signals)
  {
    names += padded(signal.name, 16);
    samples += padded(text(signal.samples), 8);
  }
  std::string content =
      text(isBdf ? "\377BIOSEMI" : "0       ", padded("X", 80), padded("X", 80), "01.01.2400.00.00",
           padded(text(256 * (count + 1)), 8), padded(isBdf ? "24BIT" : "", 44),
           padded(text(records), 8), padded("0.5", 8), padded(text(count), 4), names,
           repeated(" ", 80 * count));
  for (const char* field : {"uV", "-50", "50", "-100", "100"})
  {
    content += repeated(padded(field, 8), count);
  }
  content += repeated(" ", 80 * count) + samples + repeated(" ", 32 * count);
  for (int record = 0; record < records; ++record)
  {
    for (const EdfSignal& signal : signals)
    {
      content += stored(ramp(1, record * signal.samples, signal.samples), isBdf ? "<i3" : "<i2");
    }
  }
  return content;
}

std::string wav(Index size, const std::string& sound, const std::string& before, int channels)
{
  const Index whole = std::min(size + 36 + static_cast<Index>(before.size()), largestChunk);
  return text("RIFF", littleEndian(whole, 4), "WAVE", before, "fmt ", littleEndian(16, 4),
              littleEndian(1, 2), littleEndian(channels, 2), littleEndian(8000, 4),
              littleEndian(16000 * channels, 4), littleEndian(2 * channels, 2), littleEndian(16, 2),
              "data", littleEndian(size, 4), sound);
}

std::string rf64(Index size, const std::string& sound)
{
  const std::string sizes =
      text("ds64", littleEndian(28, 4), littleEndian(size + 72, 8), littleEndian(size, 8),
           littleEndian(size / 2, 8), littleEndian(0, 4));
  return replaced(wav(largestChunk, sound, sizes), "RIFF", "RF64");
}

std::string SpicePlot::asText(const std::string& lines) const
{
  return spiceText(*this, "Values:\n" + lines);
}

std::string SpicePlot::asBinary(const std::string& body) const
{
  return spiceText(*this, "Binary:\n") + body;
}

std::string spiceLines(const Values& time, const Values& a, const Values& b)
{
  std::string lines;
  for (std::size_t k = 0; k < time.size(); ++k)
  {
    lines += text(' ', k, '\t', time[k], "\n\t", a[k], "\n\t", b[k], "\n\n");
  }
  return lines;
}

std::string lvmHeader()
{
  return "LabVIEW Measurement\t\nSeparator\tComma\nDate\t2024/01/02\n***End_of_Header***\t\n";
}

std::string lvmSegment(const std::string& tags, const char* names,
                       std::initializer_list<Cells> columns)
{
  std::string content =
      text(",\nChannels,2,\nX_Dimension,Time,Time,Time\n", tags, "\n***End_of_Header***,\nX_Value,",
           names, ",Comment\n", csv("", columns));
  std::replace(content.begin(), content.end(), ',', '\t');
  return content;
}

} // namespace ordinal::fixtures
