#include "Plain/Memory.h"

#include "Plain/Error.h"

#include <cmath>
#include <memory>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace ordinal
{

double availableMemory()
{
  double limit =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  rlimit cap{};
  if (getrlimit(RLIMIT_AS, &cap) == 0 && cap.rlim_cur != RLIM_INFINITY)
  {
    limit = std::min(limit, static_cast<double>(cap.rlim_cur));
  }
  return limit;
}

void requireMemory(double bytes, const std::string& what, const std::string& cure)
{
  if (const double limit = availableMemory(); bytes > limit)
  {
    throw Error(what, " needs ", std::ceil(bytes / 1e8) / 10, " GB of memory, and there is ",
                std::floor(limit / 1e8) / 10, " GB. ", cure);
  }
}

void preferHugePages(void* array, std::size_t bytes)
{
  constexpr std::size_t hugePage = std::size_t{1} << 21;
  if (bytes >= 2 * hugePage && std::align(hugePage, hugePage, array, bytes))
  {
    madvise(array, bytes / hugePage * hugePage, MADV_HUGEPAGE);
  }
}

} // namespace ordinal
