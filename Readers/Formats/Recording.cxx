#include "Formats/Recording.h"

#include "Core/Error.h"
#include "Formats/DelimitedText.h"
#include "Formats/Edf.h"
#include "Formats/Finishing.h"
#include "Formats/Mat.h"
#include "Formats/Npy.h"
#include "Formats/Wav.h"

#include <filesystem>
#include <fstream>

namespace ordinal
{
namespace
{

Format formatOf(const std::filesystem::path& path, std::istream& file)
{
  std::string start(256, '\n');
  file.read(start.data(), static_cast<std::streamsize>(start.size()));
  file.clear();
  file.seekg(0);
  const auto has = [&](std::size_t at, std::string_view mark)
  { return start.compare(at, mark.size(), mark) == 0; };
  if (has(0, "\x93NUMPY"))
  {
    return Format::NumPy;
  }
  if (has(8, "WAVE") && (has(0, "RIF") || has(0, "RF64")))
  {
    return Format::Wav;
  }
  // An EDF header is text without line breaks, with a date in a fixed place.
  const bool isEdf = has(0, "0       ") && has(170, ".") && start.find('\n') == start.npos;
  const auto extension = path.extension();
  if (isEdf ||
      has(0, "\xFF"
             "BIOSEMI") ||
      (has(0, "0       ") && extension == ".edf"))
  {
    return Format::Edf;
  }
  // Version 4 has no signature.
  const bool binary = start.find('\0') != start.npos;
  if ((has(0, "MATLAB ") || extension == ".mat") && binary)
  {
    return Format::Matlab;
  }
  if (has(0, "PK\3\4") || has(0, "\x1F\x8B") || has(0, "\xD0\xCF\x11\xE0"))
  {
    throw Error("The file is binary: a workbook, an .npz or another archive. Export the sheet as "
                "CSV, or unpack it.");
  }
  return Format::Text;
}

} // namespace

Table readRecording(const std::string& path, const ReadOptions& options, const Ranks& ranks,
                    const Work& work)
{
  std::error_code fault;
  const auto bytes = static_cast<Index>(std::filesystem::file_size(path, fault));
  std::ifstream file;
  if (!fault)
  {
    file.open(path, std::ios::binary);
  }
  if (!file.is_open())
  {
    throw Error("Cannot open \"", path, "\". Check that it is a file and that you may read it.");
  }
  const Format format = options.format == Format::Automatic ? formatOf(path, file) : options.format;
  if (format == Format::NumPy || format == Format::Wav)
  {
    Table piece = format == Format::Wav ? readWav(path, ranks, work)
                                        : readNpy(file, bytes, options, ranks, work);
    finish(piece, options, ranks);
    return piece;
  }
  if (ranks.index() > 0)
  {
    return {};
  }
  const auto progress = [&](double read)
  {
    if (work.progress)
    {
      work.progress(read / static_cast<double>(bytes + 1));
    }
  };
  Table table = format == Format::Matlab ? readMat(path, file, bytes, options)
                : format == Format::Edf  ? readEdf(path, options, work)
                                         : readDelimitedText(file, options, progress);
  finish(table, options, Ranks());
  return table;
}

} // namespace ordinal
