#include "Formats/Archives/Zip.h"

#include "Formats/Archives/Unpacked.h"
#include "Plain/Error.h"

#include <zip.h>

namespace ordinal
{
namespace
{

[[noreturn]] void refuse()
{
  throw Error("The archive is cut short, damaged or protected by a password. Export the data as "
              "CSV, or use an intact copy.");
}

} // namespace

Zip::Zip(const std::string& path, Index bytes)
    : archive_(zip_open(path.c_str(), ZIP_RDONLY, nullptr), zip_discard)
{
  if (!archive_)
  {
    refuse();
  }
  double unpacked = 0;
  for (Index place = 0; place < zip_get_num_entries(archive_.get(), 0); ++place)
  {
    zip_stat_t member;
    if (zip_stat_index(archive_.get(), place, 0, &member) != 0)
    {
      refuse();
    }
    unpacked += static_cast<double>(member.size);
    requireUnpackable(unpacked, static_cast<double>(bytes));
    if (members_.emplace(member.name, Member{place, static_cast<Index>(member.size)}).second)
    {
      names_.emplace_back(member.name);
    }
  }
}

Index Zip::sizeOf(const std::string& name) const
{
  const auto found = members_.find(name);
  return found == members_.end() ? -1 : found->second.size;
}

void Zip::read(const std::string& name, const std::function<void(std::string_view)>& take) const
{
  Index left = sizeOf(name);
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
      left < 0 ? nullptr : zip_fopen_index(archive_.get(), members_.at(name).place, 0), zip_fclose);
  std::vector<char> block(std::size_t{1} << 16);
  // It is read to its end, where the checksum is tested, and never beyond the size that it claims.
  for (Index count = 1; count > 0; left -= count)
  {
    count = file ? zip_fread(file.get(), block.data(), block.size()) : -1;
    if (count < 0 || count > left || (count == 0 && left > 0))
    {
      refuse();
    }
    take({block.data(), static_cast<std::size_t>(count)});
  }
}

std::string Zip::read(const std::string& name) const
{
  std::string content;
  content.reserve(std::max<Index>(sizeOf(name), 0));
  read(name, [&](std::string_view some) { content += some; });
  return content;
}

} // namespace ordinal
