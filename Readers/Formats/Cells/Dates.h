#pragma once

#include "Formats/Options.h"

#include <optional>
#include <string_view>

namespace ordinal
{

/// A date, a clock time, or both.
struct Stamp
{
  bool hasDate = false;
  bool hasClock = false;
  bool isAmbiguous = false; ///< As in 01/02/2024: `month` and `day` may be the other way round.
  int year = 0;
  int month = 1;
  int day = 1;
  double seconds = 0; ///< From midnight, less the offset of any time zone.

  /// Days since 1970, or nothing when there is no such date in that order.
  std::optional<Index> days(DateOrder order) const;
};

/// Reads 2024-01-02T03:04:05.6+01:00, 2024/01/02, 02.01.2024, 01/02/24 3:04 PM, 2 Jan 2024,
/// Jan 2, 2024, 2024-01, 03:04:05,6 and the like.
std::optional<Stamp> stampIn(std::string_view field);

} // namespace ordinal
