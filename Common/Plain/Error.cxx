#include "Plain/Error.h"

#include <cmath>
#include <iomanip>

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

void requireNotNegative(const char* name, double value)
{
  if (!(value >= 0 && std::isfinite(value)))
  {
    throw Error(name, " is ", value, ". Set it to a finite number, 0 or more.");
  }
}

std::string rounded(double value, int digits)
{
  return text(std::setprecision(digits), value);
}

} // namespace ordinal
