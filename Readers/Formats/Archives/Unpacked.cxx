#include "Formats/Archives/Unpacked.h"

#include "Plain/Error.h"
#include "Plain/Memory.h"

namespace ordinal
{

void requireUnpackable(double unpacked, double stored)
{
  if (unpacked > stored + mostGrowth)
  {
    throw Error("The file would grow by more than the limit of ", mostGrowth / 1e9,
                " GB when it is unpacked. Unpack it yourself, or save it without compression.");
  }
  requireMemory(unpacked, "The unpacked file", "Save a part of it.");
}

Unpacked::Unpacked(std::string bytes) : std::istream(this), bytes_(std::move(bytes))
{
  setg(bytes_.data(), bytes_.data(), bytes_.data() + bytes_.size());
}

std::streampos Unpacked::seekoff(std::streamoff offset, std::ios::seekdir from, std::ios::openmode)
{
  const Index to = offset + (from == std::ios::beg   ? 0
                             : from == std::ios::cur ? gptr() - eback()
                                                     : size());
  if (to < 0 || to > size())
  {
    return -1;
  }
  setg(eback(), eback() + to, egptr());
  return to;
}

std::streampos Unpacked::seekpos(std::streampos position, std::ios::openmode mode)
{
  return seekoff(position, std::ios::beg, mode);
}

} // namespace ordinal
