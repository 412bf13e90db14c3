#include "Formats/Recording.h"

#include "Formats/Finishing.h"
#include "Formats/FormatTable.h"
#include "Plain/Error.h"

#include <filesystem>
#include <fstream>

namespace ordinal
{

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
  const FileStart start = startOf(file, std::filesystem::path(path).extension());
  const FileFormat& format =
      options.format == 0 ? formatOf(start) : fileFormats()[options.format - 1];
  if (!format.isReadInPieces && processes.index() > 0)
  {
    return {};
  }
  const Processes alone;
  const Processes& readers = format.isReadInPieces ? processes : alone;
  Table table = format.read({path, file, bytes, start, options, readers, work});
  finish(table, options, readers);
  return table;
}

} // namespace ordinal
