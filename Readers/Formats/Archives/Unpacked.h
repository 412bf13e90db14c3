#pragma once

#include "Plain/Span.h"

#include <istream>
#include <string>

namespace ordinal
{

/// An archive may grow by this many bytes when it is unpacked. More is likely to be a trap, and can
/// still be read once it has been unpacked to disk.
constexpr double mostGrowth = 1e9;

/// Throws unless what is stored in `stored` bytes may take `unpacked`, and there is the memory.
void requireUnpackable(double unpacked, double stored);

/// Bytes in memory, to be read as a file is.
class Unpacked : private std::streambuf, public std::istream
{
public:
  explicit Unpacked(std::string bytes);

  Index size() const { return static_cast<Index>(bytes_.size()); }

private:
  std::streampos seekoff(std::streamoff offset, std::ios::seekdir from,
                         std::ios::openmode) override;
  std::streampos seekpos(std::streampos position, std::ios::openmode mode) override;

  std::string bytes_;
};

} // namespace ordinal
