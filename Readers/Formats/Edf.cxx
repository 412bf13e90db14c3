#include "Formats/Edf.h"

#include "Core/Error.h"
#include "Formats/Encoding.h"
#include "Formats/Fields.h"
#include "Formats/Groups.h"

#include <edflib.h>

namespace ordinal
{
namespace
{

class EdfFile
{
public:
  explicit EdfFile(const std::string& path)
  {
    if (edfopen_file_readonly(path.c_str(), header.get(), EDFLIB_DO_NOT_READ_ANNOTATIONS) != 0)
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
