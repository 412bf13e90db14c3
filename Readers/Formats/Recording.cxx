#include "Formats/Recording.h"

#include "Formats/Columns/Finishing.h"
#include "Formats/FormatTable.h"
#include "Plain/Error.h"

#include <filesystem>
#include <fstream>

namespace ordinal
{
namespace
{

const FileFormat& formatOf(const std::filesystem::path& path, std::istream& file)
{
  FileStart start{std::string(256, '\n'), path.extension()};
  for (char& letter : start.extension)
  {
    letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  }
  file.read(start.bytes.data(), static_cast<std::streamsize>(start.bytes.size()));
  file.clear();
  file.seekg(0);
  const FileFormat& best = *std::max_element(fileFormats().begin(), fileFormats().end(),
                                             [&](const FileFormat& a, const FileFormat& b)
                                             { return a.match(start) < b.match(start); });
  if (best.match(start) == Match::None)
  {
    throw Error("The file is binary: a workbook, an .npz or another archive. Export the sheet as "
                "CSV, or unpack it.");
  }
  return best;
}

} // namespace

Table readRecording(const std::string& path, const ReadOptions& options, const Processes& processes,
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
  const FileFormat& format =
      options.format == 0 ? formatOf(path, file) : fileFormats()[options.format - 1];
  if (!format.isReadInPieces && processes.index() > 0)
  {
    return {};
  }
  const Processes alone;
  const Processes& readers = format.isReadInPieces ? processes : alone;
  Table table = format.read({path, file, bytes, options, readers, work});
  finish(table, options, readers);
  return table;
}

} // namespace ordinal
