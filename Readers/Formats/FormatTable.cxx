#include "Formats/FormatTable.h"

#include "Formats/Edf/Edf.h"
#include "Formats/Mat/Mat.h"
#include "Formats/Npy/Npy.h"
#include "Formats/Text/DelimitedText.h"
#include "Formats/Wav.h"

#include <iterator>

namespace ordinal
{
namespace
{

Match matchText(const FileStart& start)
{
  const bool isArchive =
      start.has(0, "PK\3\4") || start.has(0, "\x1F\x8B") || start.has(0, "\xD0\xCF\x11\xE0");
  return isArchive ? Match::None : Match::LastResort;
}

Match matchNpy(const FileStart& start)
{
  return start.has(0, "\x93NUMPY") ? Match::Signature : Match::None;
}

Match matchMat(const FileStart& start)
{
  // Version 4 has no signature.
  const bool isBinary = start.bytes.find('\0') != std::string::npos;
  return (start.has(0, "MATLAB ") || start.extension == ".mat") && isBinary ? Match::Likely
                                                                            : Match::None;
}

Match matchWav(const FileStart& start)
{
  return start.has(8, "WAVE") && (start.has(0, "RIF") || start.has(0, "RF64")) ? Match::Signature
                                                                               : Match::None;
}

Match matchEdf(const FileStart& start)
{
  // An EDF header is text without line breaks, with a date in a fixed place.
  const bool isHeader = start.has(170, ".") && start.bytes.find('\n') == std::string::npos;
  const bool isEdf = start.has(0, "0       ") && (isHeader || start.extension == ".edf");
  return isEdf || start.has(0, "\377BIOSEMI") ? Match::Signature : Match::None;
}

Table asText(const OpenFile& file)
{
  const auto progress = [&](double read)
  {
    if (file.work.progress)
    {
      file.work.progress(read / static_cast<double>(file.bytes + 1));
    }
  };
  return readDelimitedText(file.input, file.options, progress);
}

Table asNpy(const OpenFile& file)
{
  return readNpy(file.input, file.bytes, file.options, file.processes, file.work);
}

Table asMat(const OpenFile& file)
{
  return readMat(file.path, file.input, file.bytes, file.options);
}

Table asWav(const OpenFile& file)
{
  return readWav(file.path, file.input, file.bytes, file.processes, file.work);
}

Table asEdf(const OpenFile& file)
{
  return readEdf(file.input, file.bytes, file.options, file.work);
}

// The build also reads the names and extensions off these lines, for the reader's panel and the
// file dialog. Saved states hold a row's number, so a new format goes last.
constexpr FileFormat formats[] = {
    {"Text", "csv CSV tsv txt TXT dat DAT lvm", matchText, asText, false},
    {"NumPy", "npy", matchNpy, asNpy, true},
    {"MATLAB", "mat MAT", matchMat, asMat, false},
    {"WAV", "wav WAV", matchWav, asWav, true},
    {"EDF", "edf EDF bdf BDF", matchEdf, asEdf, false},
};

} // namespace

Span<const FileFormat> fileFormats()
{
  return {formats, std::size(formats)};
}

} // namespace ordinal
