// Any file gives an error or a table whose columns have one length. Checksums would stop nearly
// every change to an archive, so a first letter of W, N or G has the rest packed: as the parts of a
// workbook, as NumPy arrays, or in gzip. A form feed and a line break come between parts.

#include "Formats/FormatTable.h"
#include "Formats/Recording.h"
#include "Fuzz/Seeds.h"
#include "Plain/Error.h"
#include "Support/Fixtures/Samples.h"

#include <zip.h>
#include <zlib.h>

#include <filesystem>
#include <fstream>
#include <unistd.h>

using namespace ordinal;

namespace
{

void writeZip(const std::string& path, const std::vector<const char*>& names, std::string_view rest)
{
  zip_t* archive = zip_open(path.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
  for (const char* name : names)
  {
    const std::string_view part = rest.substr(0, rest.find("\f\n"));
    const auto place =
        zip_file_add(archive, name, zip_source_buffer(archive, part.data(), part.size(), 0), 0);
    zip_set_file_compression(archive, place, ZIP_CM_STORE, 0);
    rest.remove_prefix(std::min(rest.size(), part.size() + 2));
  }
  zip_close(archive);
}

void write(const std::string& path, std::string_view content)
{
  const std::string_view rest = content.substr(1);
  if (content[0] == 'W')
  {
    writeZip(path,
             {"_rels/.rels", "xl/_rels/workbook.xml.rels", "xl/workbook.xml", "xl/styles.xml",
              "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"},
             rest);
  }
  else if (content[0] == 'N')
  {
    writeZip(path, {"t.npy", "x.npy", "fs.npy", "y_fs.npy", "y.npy"}, rest);
  }
  else if (content[0] == 'G')
  {
    gzFile file = gzopen(path.c_str(), "wb1");
    gzwrite(file, rest.data(), rest.size());
    gzclose(file);
  }
  else
  {
    std::ofstream(path, std::ios::binary) << content;
  }
}

std::string toBePacked(char letter, const std::vector<fixtures::Member>& members)
{
  std::string seed(1, letter);
  for (const fixtures::Member& member : members)
  {
    seed.append(member.content).append("\f\n");
  }
  return seed;
}

} // namespace

std::vector<std::string> seeds()
{
  std::vector<std::string> all{toBePacked('W', fixtures::sampleWorkbook()),
                               toBePacked('N', fixtures::sampleNpz()),
                               'G' + fixtures::samplesOf("Text")[0]};
  for (const FileFormat& format : fileFormats())
  {
    for (const std::string& sample : fixtures::samplesOf(format.name))
    {
      all.push_back(sample);
    }
  }
  return all;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
  const std::string path = std::filesystem::temp_directory_path() / text("ordinal-fuzz-", getpid());
  if (size == 0)
  {
    return 0;
  }
  write(path, {data, size});
  try
  {
    const Table table = readRecording(path, {}, {}, {});
    for (const Column& column : table.columns)
    {
      if (column.numbers.size() + static_cast<Index>(column.texts.size()) != table.rows())
      {
        std::abort();
      }
    }
  }
  catch (const Error&)
  {
  }
  std::filesystem::remove(path);
  return 0;
}
