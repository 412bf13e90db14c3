#pragma once

#include "Plain/Span.h"

#include <string>

namespace ordinal
{

/// How a file counts time, by the CF conventions, as in "days since 2000-1-1 12:00".
class Calendar
{
public:
  /// `name` is such as "noleap" or "360_day". Any other is the Gregorian calendar.
  Calendar(const std::string& units, const std::string& name);

  /// A `count` of the `other`, in this one. Throws where they differ in a way that is not known.
  double timeOf(double count, const Calendar& other) const;

private:
  std::string units_;
  double seconds_ = missing; ///< In its unit.
  double origin_ = missing;  ///< In seconds.
};

} // namespace ordinal
