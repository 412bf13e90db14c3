#pragma once

#include <string>

namespace ordinal
{

/// The name of a series, parted into what it holds and the run that it may be from.
struct RunName
{
  /// How the name tells the run. The later is the surer.
  enum class Mark
  {
    None,
    Title,  ///< By any words in brackets at its end, as in "V(a) (R=1K)".
    Member, ///< By its place in a cell array or a struct array, as in "x{3}" or "s(3).x".
    Word    ///< By a number after a word such as run, as in "trial3/x" or "u (run 3)".
  };

  Mark mark = Mark::None;
  std::string stem; ///< The name without its run.
  std::string run;  ///< The number or the title.
};

RunName runNameOf(const std::string& name);

} // namespace ordinal
