#include "Formats/Edf/Edf.h"

#include "Formats/Cells/Encoding.h"
#include "Formats/Cells/Fields.h"
#include "Formats/Columns/Groups.h"
#include "Formats/Edf/EdfHeader.h"
#include "Plain/Error.h"
#include "Plain/Memory.h"

#include <edflib.h>

#include <filesystem>
#include <fstream>
#include <sys/mman.h>
#include <unistd.h>

namespace ordinal
{
namespace
{

/// A copy of the file in memory, with a tidied header. EDFlib reads only from a path.
class TidiedCopy
{
public:
  explicit TidiedCopy(const std::string& original)
  {
    const auto bytes = static_cast<Index>(std::filesystem::file_size(original));
    std::ifstream input(original, std::ios::binary);
    std::string header(256, ' ');
    input.read(header.data(), 256);
    header.resize(std::max<Index>(edfHeaderSize(header), 256));
    if (input.read(header.data() + 256, static_cast<std::streamsize>(header.size()) - 256))
    {
      requireMemory(static_cast<double>(bytes), "Tidying the file's header",
                    "Repair it with EDFbrowser.");
      std::ofstream(path(), std::ios::binary) << tidiedEdfHeader(header, bytes) << input.rdbuf();
    }
  }
  ~TidiedCopy() { close(descriptor_); }
  TidiedCopy(const TidiedCopy&) = delete;
  void operator=(const TidiedCopy&) = delete;

  std::string path() const { return text("/proc/self/fd/", descriptor_); }

private:
  int descriptor_ = memfd_create("edf", MFD_CLOEXEC);
};

class EdfFile
{
public:
  explicit EdfFile(const std::string& path)
  {
    const auto opens = [&](const std::string& name) {
      return edfopen_file_readonly(name.c_str(), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS) == 0;
    };
    if (!opens(path) && !opens(TidiedCopy(path).path()))
    {
      throw Error(header->filetype == EDFLIB_FILE_IS_DISCONTINUOUS
                      ? "The recording is discontinuous (EDF+D). Split it into continuous files."
                      : "The EDF or BDF file breaks the format, or does not hold what its header "
                        "promises. Use a complete copy, or repair its header.");
    }
  }
  ~EdfFile() { edfclose_file(header->handle); }
  EdfFile(const EdfFile&) = delete;
  void operator=(const EdfFile&) = delete;

  const std::unique_ptr<edf_hdr_struct> header = std::make_unique<edf_hdr_struct>();
};

} // namespace

Table readEdf(const std::string& path, const ReadOptions& options, const Work& work)
{
  const EdfFile file(path);
  const edf_hdr_struct& header = *file.header;
  const double record = static_cast<double>(header.datarecord_duration) / EDFLIB_TIME_DIMENSION;
  std::vector<Listed> all;
  for (int k = 0; k < header.edfsignals; ++k)
  {
    const edf_param_struct& signal = header.signalparam[k];
    all.push_back(
        {asUtf8(trimmed(signal.label)), signal.smp_in_file, record / signal.smp_in_datarecord});
  }

  Table table;
  table.detected.emplace_back("EDF or BDF, in physical units");
  const auto group = chooseGroup(all, options.group, table);
  const Listed& first = all[group[0]];
  requireRoom(static_cast<double>(first.samples), static_cast<double>(group.size()));
  table.timeStep = first.timeStep > 0 ? std::optional(first.timeStep) : std::nullopt;
  for (const std::size_t k : group)
  {
    table.columns.push_back({all[k].name,
                             Numbers(first.samples),
                             {},
                             asUtf8(trimmed(header.signalparam[k].physdimension)),
                             0});
  }
  const auto readChunk = [&](int, Range chunk)
  {
    const auto count = static_cast<int>(chunk.size());
    for (std::size_t k = 0; k < group.size(); ++k)
    {
      if (edfread_physical_samples(header.handle, static_cast<int>(group[k]), count,
                                   &table.columns[k].numbers[chunk.begin]) != count)
      {
        throw Error("The file cannot be read to its end. Check that nothing is writing to it.");
      }
    }
  };
  Work{1, work.progress}.forEachChunk({0, first.samples}, Work::chunk, readChunk);
  return table;
}

} // namespace ordinal
