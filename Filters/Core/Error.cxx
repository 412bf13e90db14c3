#include "Core/Error.h"

namespace ordinal
{

void requireRange(const char* name, Index value, Index low, Index high)
{
  if (value < low || value > high)
  {
    throw Error(name, " is ", value, ". Set it between ", low, " and ", high, ".");
  }
}

void requireAtLeast(const char* name, Index value, Index low)
{
  if (value < low)
  {
    throw Error(name, " is ", value, ". Set it to ", low, " or more.");
  }
}

} // namespace ordinal
