#pragma once

#include <string>

namespace ordinal
{

/// The column in which a reader gives the time, and in which filters look for it.
constexpr const char* timeName = "Time";

/// What the name of a column says about its being time.
enum TimeWord
{
  SurelyTime = 1,   ///< Written just so, it is the time whatever its values.
  TimeIfRising = 2, ///< In any case of letters, it is the time if its values rise.
  NeverASignal = 4  ///< In any case of letters, it is not taken as the default signal.
};

/// The names of that kind, as the alternatives of a regular expression without capturing groups.
std::string timeWords(TimeWord kind);

} // namespace ordinal
